name: Wrong verdict
description: A false property holds, a true one is violated, or a gate passes that should fail.
labels: [bug, wrong verdict]
body:
  - type: dropdown
    id: verdict
    attributes:
      label: What did ltl-gate say?
      options: [The property holds, The property is violated, The gate passes]
    validations:
      required: true
  - type: textarea
    id: reason
    attributes:
      label: Why is that wrong?
      description: A run that breaks the property, the step of the trace that cannot happen, or another tool's answer.
    validations:
      required: true
  - type: textarea
    id: model
    attributes:
      label: Model
      description: The smallest one that shows it, with any sources, headers or logs that it needs.
      render: text
    validations:
      required: true
  - type: textarea
    id: manifest
    attributes:
      label: Manifest
      description: Or the command line. For the action, add the workflow's step.
      render: yaml
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version
      description: What `ltl-gate --version` prints or the action's ref, and the operating system.
    validations:
      required: true
  - type: textarea
    id: evidence
    attributes:
      label: Evidence
      description: Attach the folder that `ltl-gate check --out results` writes, as a zip.
