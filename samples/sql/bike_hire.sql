-- Stations and trips for a bicycle hire scheme.
CREATE TABLE stations (
    id        INTEGER PRIMARY KEY,
    name      VARCHAR(80) NOT NULL UNIQUE,
    docks     SMALLINT DEFAULT 12 CHECK (docks > 0),
    is_open   BOOLEAN DEFAULT TRUE
);

CREATE TABLE trips (
    id         INTEGER PRIMARY KEY,
    station_id INTEGER REFERENCES stations (id) ON DELETE CASCADE,
    started_at TIMESTAMP DEFAULT CURRENT_TIMESTAMP,
    minutes    INTEGER,
    fare       DECIMAL(6, 2)
);

CREATE INDEX trips_by_station ON trips (station_id, started_at DESC);

INSERT INTO stations (id, name, docks, is_open)
VALUES (1, 'Market Square', 24, TRUE),
       (2, 'Miller''s Wharf', 16, FALSE);

/* Rank the stations by takings.
   Trips still under way have no length yet and are left out. */
WITH totals AS (
    SELECT t.station_id, COUNT(*) AS rides, SUM(t.fare) AS takings
    FROM trips AS t
    WHERE t.minutes IS NOT NULL
      AND t.started_at BETWEEN '2024-04-01' AND '2024-09-30'
    GROUP BY t.station_id
    HAVING AVG(t.minutes) >= 2.5
)
SELECT UPPER(s.name) || ' #' || CAST(s.id AS TEXT) AS "Station",
       COALESCE(totals.rides, 0) AS rides,
       RANK() OVER (ORDER BY totals.takings DESC) AS place,
       CASE
           WHEN totals.takings > 1e4 THEN 'busy'
           WHEN totals.takings > 0 THEN 'steady'
           ELSE NULL
       END AS demand
FROM stations AS s
LEFT JOIN totals ON totals.station_id = s.id
WHERE s.name NOT LIKE 'Depot%'
ORDER BY place, s.name
LIMIT 20;

BEGIN TRANSACTION;
UPDATE trips
SET fare = ROUND(1.00 + minutes * 0.15, 2)
WHERE fare IS NULL
  AND station_id IN (SELECT id FROM stations WHERE is_open = TRUE);
DELETE FROM trips WHERE minutes < 1; -- docked again at once
COMMIT;
