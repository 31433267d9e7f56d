-- The operator's speed factor: at most one row, ignored once its time has passed.
create table live_traffic (
    singleton    boolean primary key default true check (singleton),
    speed_factor double precision not null check (speed_factor > 0),
    valid_until  timestamptz      not null
);
