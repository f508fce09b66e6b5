packages:
  - apps/*
  - packages/*
  - bench

engineStrict: true
updateNotifier: false
ignoredBuiltDependencies:
  - esbuild

catalog:
  "@types/d3-random": ^3.0.4
  "@types/luxon": ^3.7.6
  assemblyscript: ^0.28.20
  d3-random: ^3.0.2
  decimal.js: ^10.6.0
  highs: ^1.15.4
  linkedom: ^0.18.15
  luxon: ^3.7.2
  ml-matrix: ^6.15.1
  zod: ^4.6.7
