name: ltl-gate
description: Gate pull requests on LTL properties of integer transition systems, with every verdict checked.
branding:
  icon: repeat
  color: green

inputs:
  manifest:
    description: The manifest's path in the workspace.
    default: ltl-gate.yml
  name:
    description: Tells this gate from others on the same commit, such as the legs of a matrix. It titles the check run, the comment, the issue and the artifacts.
  token:
    description: Reads the base commit and labels, and posts the check run, the comment and the tracking issue. Empty for none of these.
    default: ${{ github.token }}
  timeout:
    description: The time for each property, such as `90s` or `5m`. It overrides the manifest.
  deadline:
    description: The time for all properties together. Those it cuts off are unknown and fail the gate; the rest are reported.
  memory:
    description: The memory for all searches together, such as `4GB`. The default is three quarters of the runner's.
  fail-on-existing:
    description: Whether a failure that the base commit has too fails the gate.
    default: 'true'
  fail-on-weakening:
    description: Whether a change that makes the gate check less fails it, until a maintainer accepts that.
    default: 'false'
  weakening-label:
    description: The label on a pull request that accepts its weakenings.
    default: accept-weakening
  comment:
    description: Whether to keep a comment on the pull request.
    default: 'true'
  tracking-issue:
    description: Whether a run on the default branch opens an issue on failure, updates it, and closes it on recovery.
    default: 'false'
  cache:
    description: Whether to keep evidence between runs. It is always rechecked, and never used for schedules or the merge queue.
    default: 'true'
  upload:
    description: Whether to upload the reports, traces and evidence as artifacts.
    default: 'true'
  retention-days:
    description: How long the artifacts are kept. The default is the repository's setting.
  shard:
    description: Checks only part `i/n` of the properties, such as `2/4`.
  merge:
    description: Whether to merge the shards' reports of this workflow run, instead of checking anything.
    default: 'false'
  shard-reports:
    description: With `merge`, a folder to search for the shards' `report.json` files, instead of downloading them.

outputs:
  passed:
    description: '`true` if the gate passes, else `false`.'
  violated:
    description: The number of properties that are violated, expected violations included.
  unknown:
    description: The number of properties that are unknown.
  report:
    description: The path of the JSON report.
  directory:
    description: The folder with the report in every format, the traces and the evidence.
  artifact-url:
    description: Where that folder was uploaded. Empty if it was not.

runs:
  using: node24
  main: dist/action.js
