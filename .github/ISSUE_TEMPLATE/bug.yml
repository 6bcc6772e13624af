name: Bug
description: A crash, a misleading message, or an unknown that should be decided.
labels: [bug]
body:
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
      description: Paste the output.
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
