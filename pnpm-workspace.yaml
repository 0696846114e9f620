packages:
  - packages/*
  - examples/*
  - bench
  - docs
allowBuilds:
  '@parcel/watcher': false
  esbuild: true
  # BullMQ's optional add-on. It ships prebuilt, and BullMQ works without it.
  msgpackr-extract: false
  node: true
  vue-demi: false
permissions:
  tsdown:
    skills: false
