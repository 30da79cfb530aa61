import { ModulesContainer } from '@nestjs/core';
import { ExternalContextCreator } from '@nestjs/core/helpers/external-context-creator.js';
import { InstanceWrapper } from '@nestjs/core/injector/instance-wrapper.js';
import { Module } from '@nestjs/core/injector/module.js';
import { assume } from './assumptions.js';

/** Proves the members that we read before, or apart from, the proof in the app's own container. */
export function proveClasses(): void {
  assume('providers' in Module.prototype, 'a Module to have providers');
  assume('instance' in InstanceWrapper.prototype, 'an InstanceWrapper to have instance');
  assume('create' in ExternalContextCreator.prototype, 'the method ExternalContextCreator.create');
  assume(new ModulesContainer().applicationId, 'a ModulesContainer to have applicationId');
}
