packages:
  - packages/*
  - examples/*
  - bench
allowBuilds:
  '@parcel/watcher': false
  esbuild: true
  node: true
permissions:
  tsdown:
    skills: false
