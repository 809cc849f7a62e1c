# A twinprint course file. Relative paths start at this file's folder.
# Lines that start with "# " explain; remove the "#" of the others to use them.
# `twinprint doctor` checks the result.

course: cs101

# The folder for the stores, the daemon's socket and the reports. Keep it on a local disk.
store: state

assignments:
  - name: hw1
    # The students' repositories. {student}, or {team}, stands for the name.
    repos: git/hw1-{student}.git
    # Code that was handed out matches nobody. Of a repository, every version counts.
    #starter: git/starters/hw1.git
    # Past terms and public solutions.
    #archive: [past/2025/hw1, past/public-solution.c]
    # Reports compare the last push up to this time.
    #deadline: 2027-03-01 23:59 Europe/Berlin

  # Repositories on the forge that is set below.
  #- name: hw2
  #  repos:
  #    forge: "{course}-{assignment}-{student}"
  #  compare_with: hw1

# These hold for every assignment that does not set them itself.
# What a match does to a push: record (nothing), warn or reject.
policy: warn
# What the pusher sees of a match: none, verdict or lines (their own).
disclose: lines
# Staff see pairs from a score of 0.5. This is the score from which the student is told.
#warn_threshold: 0.57
# Under `reject`, the score from which a push is refused.
#reject_threshold: 0.8
# Files to leave out, besides dependencies and build output.
#exclude: ["tests/**"]

# A CSV file with the columns id, name, team and role.
#roster: roster.csv
# Their repositories match nobody.
#staff: [instructor, ta1]
# For the nightly sweep, and for deadlines without a zone.
#time_zone: Europe/Berlin

# A push that gets no answer in this time goes in, and is checked later.
#hook:
#  deadline: 3s

# Has the daemon sweep every night.
#sweep:
#  at: "02:30"

# For the staff pages, webhooks and the GitHub Action. A secret is {file: PATH} or {env: VARIABLE}.
#server:
#  listen: 127.0.0.1:8750
#  staff_token: {file: secrets/staff-token}

# The kind is github, gitlab, gitea or forgejo.
#forge:
#  kind: github
#  url: https://github.example.edu
#  owner: cs101
#  token: {env: FORGE_TOKEN}
