import {
  BadRequestException,
  Body,
  Controller,
  ForbiddenException,
  Get,
  HttpCode,
  Patch,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { Authorize, Authorized, type PolicyFilter } from '@rest-security/nest';
import { MoreThan, type Repository } from 'typeorm';
import { Move, NewTask, Page, TaskChanges } from './bodies.js';
import { Project, Task } from './entities.js';
import { projectPolicy, taskPolicy } from './policies.js';

@Controller()
export class TasksController {
  constructor(@InjectRepository(Task) private readonly tasks: Repository<Task>) {}

  /** Each task has only the caller's fields, and the actions for which a UI may show a button. */
  @Get('tasks')
  @Authorize(taskPolicy, 'read')
  async list(@Query() { after = 0 }: Page): Promise<object[]> {
    const where = toTypeOrm(await taskPolicy.filter('read'), { id: MoreThan(after) }, this.tasks);
    const tasks = await taskPolicy.pick(
      'read',
      await this.tasks.find({ where, order: { id: 'ASC' }, take: 20 }),
    );
    const actions = await taskPolicy.actionsFor(tasks as Task[]);
    return tasks.map((task, index) => ({ ...task, actions: actions[index] }));
  }

  @Get('tasks/:id')
  @Authorize(taskPolicy, 'read', 'id')
  one(@Authorized() task: Task): Promise<Partial<Task>> {
    return taskPolicy.pick('read', task);
  }

  @Post('projects/:projectId/tasks')
  @Authorize(projectPolicy, 'lead', 'projectId')
  @Authorize(taskPolicy, 'create')
  async add(@Authorized() project: Project, @Body() body: NewTask): Promise<Task> {
    const task = { ...body, projectId: project.id };
    await taskPolicy.authorize('create', task);
    return this.tasks.save(task);
  }

  @Patch('tasks/:id')
  @HttpCode(204)
  @Authorize(taskPolicy, 'update', 'id')
  async edit(@Authorized() task: Task, @Body() changes: TaskChanges): Promise<void> {
    if (Object.keys(changes).length === 0) throw new BadRequestException('Send a field to change.');
    await this.#write(await taskPolicy.filter('update', changes), task, changes);
  }

  /** A finished task no longer matches the rule, so the filter gets no changes. The client chooses no value here. */
  @Post('tasks/:id/finish')
  @HttpCode(204)
  @Authorize(taskPolicy, 'finish', 'id')
  async finish(@Authorized() task: Task): Promise<void> {
    await this.#write(await taskPolicy.filter('finish'), task, { status: 'done' });
  }

  /** The caller must lead both the project that the task is in, and the one that it goes to. */
  @Put('tasks/:id/project')
  @HttpCode(204)
  @Authorize(taskPolicy, 'move', 'id')
  @Authorize(projectPolicy, 'lead', (body: Move) => body.projectId)
  async move(@Body() { projectId }: Move, @Authorized(taskPolicy) task: Task): Promise<void> {
    await this.#write(await taskPolicy.filter('move'), task, { projectId });
  }

  /** The write repeats the rule, because the task may have changed since it was checked. */
  async #write(filter: PolicyFilter<Task>, { id }: Task, values: Partial<Task>): Promise<void> {
    if (filter.isEmpty) throw new ForbiddenException();
    const { affected } = await this.tasks.update(toTypeOrm(filter, { id }, this.tasks), values);
    if (!affected) throw new ForbiddenException();
  }
}
