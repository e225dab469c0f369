# Checks every change, publishes the site of main to GitHub Pages, and publishes a
# tag such as v1.2.3 to JSR and npm.
name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

env:
  DENO_VERSION: 2.9.6

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: .ci/run

  # What needs JSR: the real @std packages, and dnt.
  jsr:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - run: deno task test:jsr
      - run: deno task build:npm
      - run: deno task test:runtimes npm
      - uses: actions/upload-artifact@v7
        with:
          name: npm
          path: npm
          if-no-files-found: error

  # The registries are separate jobs, so that either can be retried alone.
  tag:
    if: github.ref_type == 'tag'
    needs: [checks, jsr]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - name: Check that the tag names the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"

  publish-jsr:
    needs: tag
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v5
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - run: deno publish

  # npm trusts this workflow, by the package's settings there, so no token is
  # stored. That takes npm 11.5.1 or later, which Node 24 brings.
  publish-npm:
    needs: tag
    runs-on: ubuntu-latest
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: npm
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm publish --access public

  # The repository's settings must name GitHub Actions as the source of Pages.
  publish-site:
    if: github.ref == 'refs/heads/main'
    needs: checks
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: actions/configure-pages@v5
        id: pages
      - run: deno task docs
        env:
          SITE_BASE: ${{ steps.pages.outputs.base_path }}/
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site
      - uses: actions/deploy-pages@v4
        id: deployment
