folder: faults/specs
cases:
  comparisons that no data can change:
    command: lint never-true/s.yaml
    findings:
      - "warning[fixed-result] never-true/s.yaml:12:38 … Boolean with String"
      - "warning[fixed-result] never-true/s.yaml:13:39 … ->includes("
      - "warning[fixed-result] never-true/s.yaml:23:21 … Sequence(String) with String"
      - "warning[fixed-result] never-true/s.yaml:24:17 … title.name.value"
      - "warning[fixed-result] never-true/s.yaml:25:22 … LocalizedString with String"
      - "warning[fixed-result] never-true/s.yaml:26:22 … `.size()`"
      - "warning[fixed-result] never-true/s.yaml:27:15 … '2026-03-01T00:00:00Z'"
  the spec that the next five differ from by one line:
    command: lint lint-misses/base.yaml
  allInstances of a block where the template is meant:
    command: lint lint-misses/allinst-block.yaml
    findings: ["warning[fixed-result] lint-misses/allinst-block.yaml:42:10 … its key ignores the item"]
  a part whose class is never given:
    command: lint lint-misses/forgot-class.yaml
    findings: ["warning[doubtful-spec] lint-misses/forgot-class.yaml:22:3 … `flag.class"]
  a part that is made though what it needs is absent:
    command: lint lint-misses/forgot-when.yaml
    findings: ["warning[doubtful-spec] lint-misses/forgot-when.yaml:20:3 … `when: due->notEmpty()`"]
  an owner and what it owns, swapped:
    command: lint lint-misses/swap-owner.yaml
    findings: ["warning[lost-value] lint-misses/swap-owner.yaml:19:48 … reach no object"]
  a flag that is tested for presence:
    command: lint lint-misses/when-flag-notEmpty.yaml
    findings: ["warning[lost-value] lint-misses/when-flag-notEmpty.yaml:22:38 … `urgent = true`"]
  paths into a nested template are bound:
    command: lint nested-path/fault0.yaml --refdata nested-path/acme.yaml
  a literal without its quotes:
    command: lint quoting/singlequote.yaml
    findings: ["error[ocl-syntax] quoting/singlequote.yaml:31: … `deadline.classifiedAs: \"'rdl:End_date'\"`"]
  a message that is indented too far:
    command: lint quoting/indent-message.yaml
    findings: ["error[bad-spec] quoting/indent-message.yaml:43:3 … \n    message: Each inspection"]
  a date that is compared with a day:
    command: lint day-compared/s.yaml
    findings: ["warning … 2025-05-01T"]
  a long repeat in a pattern:
    command: lint regex-size/s.yaml
