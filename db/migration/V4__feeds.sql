create table feed_source (
    source          text primary key,
    last_contact_at timestamptz not null,
    last_good_at    timestamptz, -- when a report was last applied
    observed_at     timestamptz  -- the newest observation among those applied
);

-- One row per record, so that an id refused every minute does not push the others out.
create table feed_refusal (
    source    text        not null references feed_source on delete cascade,
    record_id text        not null, -- empty for the document as a whole
    cause     text        not null,
    detail    text        not null,
    times     bigint      not null,
    last_at   timestamptz not null,
    primary key (source, record_id, cause)
);

-- NGSI notifications may carry only what changed. These two tables keep the rest.
create table feed_spot (
    source  text             not null,
    spot_id text             not null,
    site_id text             not null,
    zone_id text collate "C" not null references zone on delete cascade,
    primary key (source, spot_id)
);
create index feed_spot_zone on feed_spot (zone_id);

create table feed_count (
    zone_id       text collate "C" not null references zone on delete cascade,
    source        text             not null,
    free          integer,
    reserved_free integer          not null,
    primary key (zone_id, source)
);

-- A server claims a poll by moving due_at on, so a claim lapses by itself if that server dies.
create table feed_poll (
    poll_key text primary key,
    due_at   timestamptz not null,
    failures integer     not null default 0
);
