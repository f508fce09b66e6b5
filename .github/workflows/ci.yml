name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run

  # Opens a pull request with the next versions. Once that is merged, publishes them.
  release:
    needs: test
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    concurrency: release
    outputs:
      isNew: ${{ steps.attach.outputs.isNew }}
    permissions:
      contents: write
      pull-requests: write
      id-token: write # npm's trusted publishing exchanges this for the right to publish
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24 # Trusted publishing needs npm 11.5.1 or later
      - run: npm run build
      - uses: changesets/action@v1
        id: changesets
        with:
          version: npm run bump
          publish: npm run release
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      - name: Attach the workbench and the command to a release of the command's version
        id: attach
        if: steps.changesets.outputs.hasChangesets == 'false'
        run: |
          version=$(node apps/case-studies/dist/penstock.js --version)
          if gh release view "v$version" >/dev/null 2>&1; then exit 0; fi
          gh release create "v$version" release/workbench.html release/penstock-[0-9]*.tgz \
            --target "$GITHUB_SHA" --title "Penstock $version" --latest \
            --notes "Download workbench.html and open it in a browser, or install the command from the tarball."
          mkdir release/site
          cp release/workbench.html release/site/index.html
          echo "isNew=true" >>"$GITHUB_OUTPUT"
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
      - uses: actions/upload-pages-artifact@v3
        if: steps.attach.outputs.isNew && vars.PUBLISH_WORKBENCH == 'true'
        with:
          path: release/site

  # Publishes each release's workbench, if the repository's variable PUBLISH_WORKBENCH is true.
  pages:
    needs: release
    if: needs.release.outputs.isNew && vars.PUBLISH_WORKBENCH == 'true'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v4
        id: deploy
