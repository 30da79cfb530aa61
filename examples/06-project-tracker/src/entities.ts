import {
  Column,
  Entity,
  Index,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  type Relation,
} from 'typeorm';

@Entity()
export class Organization {
  @PrimaryColumn() id!: string;
}

@Entity()
export class Project {
  @PrimaryGeneratedColumn() id!: number;
  @Column() name!: string;
  @Column() @Index() organizationId!: string;
  @ManyToOne(() => Organization) organization?: Relation<Organization>;
  @OneToMany(() => Member, (member) => member.project) members?: Relation<Member>[];
}

@Entity()
export class Member {
  @PrimaryColumn() projectId!: number;
  @PrimaryColumn() userId!: string;
  @Column('text') role!: 'lead' | 'worker';
  @ManyToOne(() => Project, (project) => project.members) project?: Relation<Project>;
}

@Entity()
export class Task {
  @PrimaryGeneratedColumn() id!: number;
  @Column() title!: string;
  @Column('text', { default: 'open' }) status!: 'open' | 'done';
  @Column('text', { nullable: true }) assigneeId!: string | null;
  /** Only the project's leads see it. */
  @Column('int', { nullable: true }) budget!: number | null;
  @Column() @Index() projectId!: number;
  @ManyToOne(() => Project) project?: Relation<Project>;
}

@Entity()
export class Comment {
  @PrimaryGeneratedColumn() id!: number;
  @Column() body!: string;
  @Column() authorId!: string;
  @Column() @Index() taskId!: number;
  @ManyToOne(() => Task) task?: Relation<Task>;
}
