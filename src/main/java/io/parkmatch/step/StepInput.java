package io.parkmatch.step;

import io.parkmatch.dispatch.Claim;
import io.parkmatch.dispatch.Ledger;
import io.parkmatch.request.OpenRequests;
import io.parkmatch.request.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The city as one snapshot of the database showed it. */
record StepInput(
        Instant now, Snapshot snapshot, List<Claim> claims, Ledger ledger, Map<Long, OpenRequests.Queued> queue) {}
