# Builds the site, checks it and publishes it.
---
name: Publish handbook
version: 3
draft: false
owner: null

defaults: &defaults
  image: "registry.example.com/builder:2.4"
  timeout: 900 # seconds
  cpu: 1.5
  umask: 0o022
  retry: { attempts: 2, backoff: 2.5e+1 }

triggers:
  branches: [main, 'release/*']
  "not before": 2024-03-01
  schedule: ~

jobs:
  - id: build
    <<: *defaults
    env:
      LOG_FORMAT: "%s\t%s\n"
      CACHE_KEY: !!str 20240301
      'X-Trace': true
    script: |
      make html OUT=public
      tar -czf site.tar.gz public

  - id: check-links
    <<: *defaults
    needs:
      - build
    ignore:
      - '^https://example\.com/private/'
      - mailto:*
    description: >-
      Follows every link on every page, and fails
      if more than one in a hundred is broken.
    threshold: 0.01

  - id: publish
    needs: [build, check-links]
    target: https://example.com/handbook
    token: !secret deploy-token
    limits:
      size: .inf
      offset: -1
