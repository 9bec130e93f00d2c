packages:
  - packages/*
  - playground
  - tests
  - tests/contract
  - scripts/bench
