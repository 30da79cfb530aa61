packages:
  - packages/*
  - examples/*
  - compat/*
  - bench

# Each package names what it uses, so the Nest 11 tests cannot pick up a Nest 12 package.
autoInstallPeers: false

# In minutes. No package under a day old enters the lockfile.
minimumReleaseAge: 1440

# They import Nest without saying so, and would otherwise get either major.
packageExtensions:
  '@dataui/crud':
    peerDependencies:
      '@nestjs/common': '*'
      '@nestjs/core': '*'
      rxjs: '*'
  '@nestjs-plugins/nestjs-nats-jetstream-transport':
    peerDependencies:
      '@nestjs/common': '*'
      '@nestjs/microservices': '*'
