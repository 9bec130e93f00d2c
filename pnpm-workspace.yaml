packages:
  - packages/*
  - playground
  - tests
  - tests/contract
