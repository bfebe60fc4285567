packages:
  - packages/*
  - dialect/*
  - editors/*
  - apps/*
  - examples/state-machine

ignoredBuiltDependencies:
  - esbuild
  - tree-sitter-python
