export const WORKFLOW_PATH = '.github/workflows/soundspecs.yml'

/** It runs the SoundSpecs that the project's own lock file pins, so CI builds the same bytes as its author. */
export const WORKFLOW = `# Builds the packs on every push. A tag such as v1.0 also publishes them as a release.
# SoundSpecs comes from this project's package.json and package-lock.json: commit both.
name: SoundSpecs

on: [push, pull_request]

permissions:
  contents: write

jobs:
  packs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npx --no soundspecs build --strict --no-world
      - uses: actions/upload-artifact@v4
        with:
          name: packs
          path: |
            packs/*.zip
            packs/manifest.json
      - name: Publish a release
        if: startsWith(github.ref, 'refs/tags/')
        env:
          GH_TOKEN: \${{ github.token }}
        run: |
          url="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME"
          {
            echo 'For server.properties:'
            echo
            echo "    resource-pack=$url/$(jq -r .resourcepack.file packs/manifest.json)"
            echo "    resource-pack-sha1=$(jq -r .resourcepack.sha1 packs/manifest.json)"
          } > notes.md
          gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1 || gh release create "$GITHUB_REF_NAME" --notes-file notes.md
          gh release upload "$GITHUB_REF_NAME" packs/*.zip packs/manifest.json --clobber
`
