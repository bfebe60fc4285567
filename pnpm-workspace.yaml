packages:
  - packages/*
  - dialect/*
  - editors/*
  - apps/*

ignoredBuiltDependencies:
  - esbuild
  - tree-sitter-python
