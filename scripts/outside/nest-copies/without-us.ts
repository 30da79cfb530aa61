// Only bundled, to show what Nest itself asks of a bundler.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';

@Module({})
class AppModule {}

void NestFactory.create(AppModule, new ExpressAdapter());
