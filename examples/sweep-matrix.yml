# For .github/workflows/ of a private staff repository: sweeps the course every night, in four jobs at once.
# Each shard keeps its stores in a cache of its own, so changing their number starts the history afresh.
name: Sweep
on:
  schedule:
    - cron: "30 2 * * *"
  workflow_dispatch:
permissions:
  contents: read
concurrency: sweep
jobs:
  sweep:
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
      # Your organisation's copy of twinprint.
      - uses: YOUR-ORG/twinprint@main
        with:
          mode: sweep
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
        env:
          FORGE_TOKEN: ${{ secrets.FORGE_TOKEN }}
