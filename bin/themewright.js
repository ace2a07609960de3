#!/usr/bin/env node
require('../dist/launch.cjs').loadCli(process.argv.slice(2)).main();
