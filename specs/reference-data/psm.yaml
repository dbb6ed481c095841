referenceData: psm
namespace: http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/refdata/plcs-psm#
description: A class for each block of the PSM, descending as the blocks do. All are inferred but the two below.
classesFromModel: true

classes:
  Identifier: {inferred: false}
  Effectivity: {inferred: false}
