-- "owner", "creator" and "secret" are hashes, so a copy of the database lets nobody into a class.
-- "version" counts the changes that students see, and "activity" the joins and answers.
create table classroom (
  id         varchar(32) primary key,
  code       varchar(16) not null unique,
  name       varchar not null,
  creator    varchar(64) not null,
  secret     varchar(64) unique,
  locked     boolean not null,
  shown      varchar(32),
  version    bigint not null,
  activity   bigint not null,
  expires_at timestamp with time zone not null
);
create index classroom_creator on classroom (creator);

-- The browsers that may run a class.
create table class_lecturer (
  class_id varchar(32) not null references classroom (id) on delete cascade,
  owner    varchar(64) not null,
  primary key (owner, class_id)
);

create table class_exercise (
  id       varchar(32) primary key,
  class_id varchar(32) not null references classroom (id) on delete cascade,
  place    integer not null,
  stage    varchar(16) not null,
  document varchar not null,
  bytes    integer not null
);
create index class_exercise_class on class_exercise (class_id, place);

-- A removed student keeps a row without a nickname, so that their browser can be told.
-- "likeness" is the same for nicknames that look alike.
create table class_student (
  id        varchar(32) primary key,
  class_id  varchar(32) not null references classroom (id) on delete cascade,
  owner     varchar(64) not null,
  nickname  varchar,
  likeness  varchar,
  joined_at timestamp with time zone not null,
  unique (class_id, owner),
  unique (class_id, likeness)
);
create index class_student_owner on class_student (owner);

create table class_answer (
  exercise_id varchar(32) not null references class_exercise (id) on delete cascade,
  student_id  varchar(32) not null references class_student (id) on delete cascade,
  document    varchar not null,
  done        boolean not null,
  answered_at timestamp with time zone not null,
  primary key (exercise_id, student_id)
);
create index class_answer_student on class_answer (student_id);
