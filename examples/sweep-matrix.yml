# For .github/workflows/ of a private staff repository: sweeps the course every night, in four jobs at once.
# Each shard keeps its stores in a cache of its own, so changing their number starts the history afresh.
name: Sweep
on:
  schedule:
    - cron: "30 2 * * *"
  workflow_dispatch:
    inputs:
      dismiss:
        description: A pair to dismiss, as in hw1 s02 s06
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
          dismiss: ${{ inputs.dismiss }}
        env:
          # The variable that the course file names as forge.app.key or forge.token.
          TWINPRINT_APP_KEY: ${{ secrets.TWINPRINT_APP_KEY }}
