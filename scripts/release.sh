#!/usr/bin/env bash
# Tags the commit at hand with the package's version, publishes it, and moves the major tag. It can be run again.
set -euo pipefail
version=$(node -p "require('./package.json').version")
[[ $version =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] || { echo "$version is not the version of a release."; exit 1; }
tag=v$version
commit=$(git rev-parse HEAD)

tagged=$(git rev-parse --quiet --verify "refs/tags/$tag^{commit}" || echo "$commit")
[[ $tagged == "$commit" ]] || { echo "$tag is another commit. Raise the version in package.json."; exit 1; }
git push origin "$commit:refs/tags/$tag"

if [[ -z $(npm view "ltl-gate@$version" version 2>/dev/null || true) ]]; then
  # Provenance needs the package to name the repository that it is built in.
  npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
  npm publish --provenance --access public --ignore-scripts
fi

# Every user's workflow follows this tag, so it moves only once the package is out.
git push --force origin "$commit:refs/tags/v${version%%.*}"
gh release view "$tag" >/dev/null 2>&1 || gh release create "$tag" --verify-tag --generate-notes
