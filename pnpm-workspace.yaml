packages:
  - packages/*
  - playground
  - tests
