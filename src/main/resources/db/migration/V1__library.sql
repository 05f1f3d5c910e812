-- "owner" is a hash of the browser's key, so a copy of the database opens nobody's library.
create table library_entry (
  id          varchar(32) primary key,
  owner       varchar(64) not null,
  version     integer not null,
  kind        varchar(16) not null,
  name        varchar not null,
  description varchar not null,
  outline     varchar not null,
  document    varchar not null,
  bytes       integer not null,
  updated_at  timestamp with time zone not null
);
create index library_entry_owner on library_entry (owner, bytes);

create table share_link (
  id             varchar(32) primary key,
  owner          varchar(64) not null,
  kind           varchar(16) not null,
  document       varchar not null,
  bytes          integer not null,
  engine_version varchar not null,
  created_at     timestamp with time zone not null
);
create index share_link_owner on share_link (owner, bytes);

-- Writers lock this row, so that limits hold when several instances write at once.
create table write_lock (id integer primary key);
insert into write_lock values (1);
