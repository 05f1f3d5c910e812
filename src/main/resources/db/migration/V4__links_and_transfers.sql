-- When a link's owner last put another version behind it. "created_at" is when it was last shared.
alter table share_link add column corrected_at timestamp with time zone;

-- All that is left of a withdrawn link, so that it can say so.
create table withdrawn_link (
  id           varchar(32) primary key,
  withdrawn_at timestamp with time zone not null
);
create index withdrawn_link_age on withdrawn_link (withdrawn_at);

-- An offer to carry a library to another browser. "secret" is a hash of the secret in its link.
create table library_transfer (
  owner      varchar(64) primary key,
  secret     varchar(64) not null unique,
  with_links boolean not null,
  expires_at timestamp with time zone not null
);

-- At least what each table holds, so that a save need not add up the table.
create table storage_bound (
  name      varchar(32) primary key,
  documents bigint not null,
  bytes     bigint not null
);
insert into storage_bound select 'library_entry', count(*), coalesce(sum(bytes), 0) from library_entry;
insert into storage_bound select 'share_link', count(*), coalesce(sum(bytes), 0) from share_link;
