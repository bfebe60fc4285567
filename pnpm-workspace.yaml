packages:
  - packages/*
  - dialect/*
  - editors/*
  - apps/*

ignoredBuiltDependencies:
  - esbuild
