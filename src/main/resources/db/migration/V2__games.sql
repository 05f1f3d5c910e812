-- A browser's latest game on each level of "Run the tax office", and its best score there.
create table game (
  owner      varchar(64) not null,
  level      varchar(16) not null,
  seed       bigint not null,
  moves      varchar(64) not null,
  best_score double precision,
  started_at timestamp with time zone not null,
  primary key (owner, level)
);
create index game_started on game (started_at);
