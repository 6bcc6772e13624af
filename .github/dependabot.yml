version: 2
updates:
  # Most packages are bundled into dist/, so an update needs `npm run bundle` before CI passes.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      minor:
        update-types: [minor, patch]
        exclude-patterns: [z3-solver] # a new solver can change what is decided, so it is benchmarked alone
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
