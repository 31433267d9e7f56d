-- What a zone's reports have taught. Writers hold the lock on its zone_occupancy row.
create table zone_learning (
    zone_id           text collate "C" primary key references zone on delete cascade,
    habits            bytea            not null, -- 7 kB, rewritten a few times an hour
    recent            bytea            not null, -- 1 kB
    -- All that a step reads.
    headroom          bytea            not null, -- 32-bit slots for each minute after the report
    scarcity_per_hour double precision not null
) with (fillfactor = 50);

-- A ring: each five minutes of the day have one row, which the next day overwrites. It needs no clearing out.
create table zone_history (
    zone_id     text collate "C" not null references zone on delete cascade,
    place       smallint         not null,
    observed_at timestamptz      not null,
    free        integer          not null,
    primary key (zone_id, place)
) with (fillfactor = 80);
