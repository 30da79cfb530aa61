import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { toTypeOrm } from '@rest-security/core/typeorm';
import { Authorize, Authorized, CurrentUser, SecurityContext } from '@rest-security/nest';
import { MoreThan, type Repository } from 'typeorm';
import { NewComment, Page } from './bodies.js';
import { Comment, Task } from './entities.js';
import { commentPolicy, taskPolicy } from './policies.js';

@Controller()
export class CommentsController {
  constructor(@InjectRepository(Comment) private readonly comments: Repository<Comment>) {}

  /** One statement follows each comment to its task, its project and that project's members. */
  @Get('comments')
  @Authorize(commentPolicy, 'read')
  async list(@Query() { after = 0 }: Page): Promise<Comment[]> {
    const where = toTypeOrm(await commentPolicy.filter('read'), { id: MoreThan(after) }, this.comments);
    return this.comments.find({ where, order: { id: 'ASC' }, take: 20 });
  }

  @Post('tasks/:taskId/comments')
  @Authorize(taskPolicy, 'discuss', 'taskId')
  @Authorize(commentPolicy, 'create')
  async add(
    @Authorized() task: Task,
    @CurrentUser() { userId }: SecurityContext,
    @Body() { body }: NewComment,
  ): Promise<Comment> {
    const comment = { taskId: task.id, authorId: userId, body };
    await commentPolicy.authorize('create', comment);
    return this.comments.save(comment);
  }
}
