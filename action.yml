name: twinprint
description: Checks a student's commit for code that is similar to other work, or sweeps a whole course.

inputs:
  mode:
    description: "`check` in a student's repository, or `sweep` in a private staff repository."
    default: check
  server:
    description: "check: the address of the course's daemon, such as https://twinprint.example.edu."
    default: ""
  audience:
    description: "check: the audience of the job's token. It must equal forge.oidc.audience in the course file."
    default: twinprint
  fail-on-match:
    description: "check: `true` fails the step when the commit has similar code."
    default: "false"
  timeout:
    description: "check: how many seconds to wait for the daemon."
    default: "60"
  github-token:
    description: "check: reads this repository when the commit is not checked out. It never goes to the daemon."
    default: ${{ github.token }}
  config:
    description: "sweep: the course file."
    default: course.yml
  store:
    description: "sweep: the folder that the course file names as `store`, from the top of the repository."
    default: state
  shard:
    description: "sweep: I/N to take only that share of the assignments, as in a matrix job."
    default: ""
  dismiss:
    description: "sweep: `ASSIGNMENT A B` to dismiss that pair first, which clears the students' statuses."
    default: ""
  retention-days:
    description: "sweep: how long GitHub keeps the report."
    default: "14"

outputs:
  verdict:
    description: "check: `clear`, `similar` or `refused`, or `unchecked` when there was no answer."
    value: ${{ steps.check.outputs.verdict }}
  lines:
    description: "check: a JSON array of the student's own similar lines, each with `path`, `first` and `last`."
    value: ${{ steps.check.outputs.lines }}
  report-url:
    description: "sweep: where staff can download the report."
    value: ${{ steps.report.outputs.artifact-url }}

runs:
  using: composite
  # Inputs reach the scripts through the environment, never through their text. GITHUB_ACTION_PATH is used in place
  # of github.action_path, which in a job container names a folder of the host.
  steps:
    - id: check
      if: inputs.mode != 'sweep'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/ci/action/check.sh"'
      env:
        INPUT_MODE: ${{ inputs.mode }}
        INPUT_SERVER: ${{ inputs.server }}
        INPUT_AUDIENCE: ${{ inputs.audience }}
        INPUT_FAIL_ON_MATCH: ${{ inputs.fail-on-match }}
        INPUT_TIMEOUT: ${{ inputs.timeout }}
        INPUT_GITHUB_TOKEN: ${{ inputs.github-token }}

    - id: prepare
      if: inputs.mode == 'sweep'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/ci/action/prepare.sh"'
      env:
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_STORE: ${{ inputs.store }}
        INPUT_SHARD: ${{ inputs.shard }}
        REPOSITORY_VISIBILITY: ${{ github.event.repository.visibility }}

    - id: program
      if: inputs.mode == 'sweep'
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.prepare.outputs.program }}
        key: ${{ steps.prepare.outputs.program-key }}

    - if: inputs.mode == 'sweep' && steps.program.outputs.cache-hit != 'true'
      shell: bash
      run: |
        "$GITHUB_ACTION_PATH/dev" build
        "$GITHUB_ACTION_PATH/ci/action/bundle.sh" "$GITHUB_ACTION_PATH/build/twinprint" "$PROGRAM"
      env:
        PROGRAM: ${{ steps.prepare.outputs.program }}

    - if: inputs.mode == 'sweep' && steps.program.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.prepare.outputs.program }}
        key: ${{ steps.prepare.outputs.program-key }}

    # A cache entry cannot be changed, so each run saves its own and the next takes the newest.
    - id: store
      if: inputs.mode == 'sweep'
      uses: actions/cache/restore@v5
      with:
        path: ${{ inputs.store }}
        key: ${{ steps.prepare.outputs.store-key }}${{ github.run_id }}-${{ github.run_attempt }}
        restore-keys: ${{ steps.prepare.outputs.store-key }}

    - id: sweep
      if: inputs.mode == 'sweep'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/ci/action/sweep.sh"'
      env:
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_STORE: ${{ inputs.store }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_DISMISS: ${{ inputs.dismiss }}
        PROGRAM: ${{ steps.prepare.outputs.program }}
        REPORTS: ${{ steps.prepare.outputs.reports }}
        RESTORED_KEY: ${{ steps.store.outputs.cache-matched-key }}

    # Also after a sweep that failed or was cancelled: the next one goes on from there.
    - if: always() && steps.sweep.outputs.started == 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ inputs.store }}
        key: ${{ steps.store.outputs.cache-primary-key }}

    - id: report
      if: always() && steps.sweep.outputs.started == 'true'
      uses: actions/upload-artifact@v6
      with:
        name: ${{ steps.prepare.outputs.artifact }}
        path: ${{ steps.prepare.outputs.reports }}
        retention-days: ${{ inputs.retention-days }}
        overwrite: true
