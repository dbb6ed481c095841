template: OASIS:ViewDefinitionContext
description: The domain and the life cycle stage from which a product is viewed.
subject: basics
source: {coverage: reconstructed}

references:
  applicationDomain: {type: DefinitionSelect, default: rdl:Product_life_cycle_support}
  lifeCycleStage: {type: DefinitionSelect, default: rdl:Support_stage}

private:
  domain: {type: ApplicationDomain, identity: [applicationDomain]}
  stage: {type: LifeCycleStage, identity: [lifeCycleStage]}
  viewDefinitionContext: {type: ViewDefinitionContext, identity: [domain, stage]}

bindings:
  domain.definition: applicationDomain
  stage.definition: lifeCycleStage
  viewDefinitionContext.applicationDomain: domain
  viewDefinitionContext.lifeCycleStage: stage

ports:
  viewDefinitionContext: viewDefinitionContext

example:
  - {applicationDomain: rdl:Maintenance, lifeCycleStage: rdl:Development_stage}

models:
  ap239:
    private:
      viewDefinitionContext: {type: ViewContext}
