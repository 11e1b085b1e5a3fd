packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

ignoredBuiltDependencies:
  - rs-module-lexer

# The native build of recheck does the same work, and where there is none, its JavaScript does.
ignoredOptionalDependencies:
  - recheck-jar
