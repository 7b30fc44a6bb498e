-- A history as version 1 of the schema stored it. The triggers fill the search index.
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE TABLE documents (digest TEXT PRIMARY KEY, body TEXT NOT NULL);
CREATE TABLE sessions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            name TEXT NOT NULL,
            day TEXT NOT NULL REFERENCES documents,
            plan TEXT NOT NULL REFERENCES documents,
            delta TEXT NOT NULL,
            sources TEXT NOT NULL
        );
CREATE TABLE turns (
            id INTEGER PRIMARY KEY,
            session INTEGER NOT NULL REFERENCES sessions,
            asked_at TEXT NOT NULL,
            seconds REAL NOT NULL,
            method TEXT NOT NULL,
            question TEXT NOT NULL,
            text TEXT NOT NULL,
            paragraphs TEXT NOT NULL,
            data TEXT NOT NULL,
            memo TEXT NOT NULL,
            delta TEXT
        );
CREATE INDEX turns_by_session ON turns (session);
CREATE VIRTUAL TABLE "turns_fts" USING FTS5 (
    "question", "text",
    content="turns"
);
CREATE TRIGGER "turns_ai" AFTER INSERT ON "turns" BEGIN
  INSERT INTO "turns_fts" (rowid, "question", "text") VALUES (new.rowid, new."question", new."text");
END;
CREATE TRIGGER "turns_ad" AFTER DELETE ON "turns" BEGIN
  INSERT INTO "turns_fts" ("turns_fts", rowid, "question", "text") VALUES('delete', old.rowid, old."question", old."text");
END;
CREATE TRIGGER "turns_au" AFTER UPDATE ON "turns" BEGIN
  INSERT INTO "turns_fts" ("turns_fts", rowid, "question", "text") VALUES('delete', old.rowid, old."question", old."text");
  INSERT INTO "turns_fts" (rowid, "question", "text") VALUES (new.rowid, new."question", new."text");
END;
INSERT INTO _sqlite_migrations VALUES (1, 'wsrp', 'version-1', '2026-12-21 15:49:44.256892+00:00');
INSERT INTO documents VALUES ('96b81fdbe4f788dac2f4457bdc2f3d7efaa66ac28eca1aa2744572a491cc00d7', '{
 "name": "One road",
 "speed_kmh": 50,
 "lunch": null,
 "employees": [
  {"name": "Ana", "home": "km0", "shift": ["08:00", "16:00"], "skills": {"repair": 2}},
  {"name": "Ben", "home": "km40", "shift": ["08:00", "16:00"], "skills": {"repair": 1}}
 ],
 "tasks": [
  {"id": "T1", "place": "km10", "duration": 120, "needs": {"repair": 1}, "windows": [["09:00", "11:00"]]},
  {"id": "T2", "place": "km20", "duration": 60, "needs": {"repair": 2}, "windows": [["09:30", "11:30"]]},
  {"id": "T3", "place": "km20", "duration": 60, "needs": {"repair": 1}, "windows": [["13:00", "16:00"]]},
  {"id": "T4", "place": "km30", "duration": 60, "needs": {"repair": 1}, "windows": [["13:00", "15:00"]]},
  {"id": "T5", "place": "km60", "duration": 30, "needs": {"repair": 1}, "windows": [["08:00", "16:00"]]},
  {"id": "T6", "place": "km0", "duration": 60, "needs": {"repair": 1}, "windows": [["09:00", "10:30"]]}
 ],
 "travel": {
  "places": ["km0", "km10", "km20", "km30", "km40", "km60"],
  "minutes": [
   [0, 10, 20, 30, 40, 60],
   [10, 0, 10, 20, 30, 50],
   [20, 10, 0, 10, 20, 40],
   [30, 20, 10, 0, 10, 30],
   [40, 30, 20, 10, 0, 20],
   [60, 50, 40, 30, 20, 0]
  ]
 }
}
');
INSERT INTO documents VALUES ('6f5410f799089325304138ef206270decf13dec5d750a1f4fc0a16d2341d1a61', '{
 "routes": [
  {"employee": "Ana", "visits": [{"task": "T1", "start": "09:00"}, {"task": "T3", "start": "13:00"}]},
  {"employee": "Ben", "visits": [{"task": "T4", "start": "13:00"}, {"task": "T5", "start": "14:30"}]}
 ]
}
');
INSERT INTO sessions VALUES (1, 'One road', '96b81fdbe4f788dac2f4457bdc2f3d7efaa66ac28eca1aa2744572a491cc00d7', '6f5410f799089325304138ef206270decf13dec5d750a1f4fc0a16d2341d1a61', '{"employees":null,"tasks":null,"routes":null,"promises":{"pinned":[],"now":null}}', '[]');
INSERT INTO turns VALUES (1, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'what if Ben is off sick and T5 is cancelled?', 'If Ben is absent and T5 is cancelled: T4 has nobody.

Repair: Ana takes T4 (-30 min work, -40 min travel).
  Ana does T4 at 13:00, between T1 and T3. T3 moves from 13:00 to 14:10.', '[["verdict", "If Ben is absent and T5 is cancelled:", "T4 has nobody.", null], ["remedy", "Repair:", "Ana takes T4 (-30 min work, -40 min travel).", 1], ["detail", "", "Ana does T4 at 13:00, between T1 and T3. T3 moves from 13:00 to 14:10.", null]]', '{"kind": "what-if", "supposed": [{"what": "absent", "who": "Ben"}, {"what": "cancelled", "who": "T5"}], "breaks": [], "orphans": ["T4"], "repair": {"routes": [{"employee": "Ana", "visits": [{"task": "T1", "start": 540}, {"task": "T4", "start": 780}, {"task": "T3", "start": 850}]}], "work": -30, "travel": -40, "moved": [{"task": "T3", "from": 780, "to": 850}], "undone": []}, "now_fits": [], "offers": ["repair"]}', '{"kind":"what-if","offers":[{"name":"repair","label":"Repair","supposed":[{"what":"absent","who":"Ben","since":null},{"what":"cancelled","who":"T5"}],"changes":[],"routes":[{"employee":"Ben","lunch":null,"visits":[]},{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T4","start":780},{"task":"T3","start":850}]}],"shown":true}],"task":null,"employee":"Ben"}', NULL);
INSERT INTO turns VALUES (2, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'apply', 'Applied. Now Ben is absent and T5 is cancelled. New route for Ben and Ana.
  The plan does 3 of 5 tasks, with 240 min of work and 60 of travel. Difference: -30 min work, -40 min travel.', '[["verdict", "Applied.", "Now Ben is absent and T5 is cancelled. New route for Ben and Ana.", null], ["detail", "", "The plan does 3 of 5 tasks, with 240 min of work and 60 of travel. Difference: -30 min work, -40 min travel.", null]]', '{"kind": "apply", "totals": {"work": 240, "travel": 60}}', '{"kind":"apply","offers":[],"task":null,"employee":"Ben"}', '{"employees":{"gone":[],"changed":{"Ben":{"name":"Ben","home":"km40","finish":null,"shift":[480,960],"skills":{"repair":1},"appointments":[],"lunch":"day","absent":true,"absent_from":null,"number":null}}},"tasks":{"gone":["T5"],"changed":{}},"routes":{"gone":[],"changed":{"Ana":{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T4","start":780},{"task":"T3","start":850}]},"Ben":{"employee":"Ben","lunch":null,"visits":[]}}},"promises":{"pinned":[],"now":null}}');
INSERT INTO turns VALUES (3, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'what if an urgent 30-minute task comes in at the address of T3?', 'If a new task NEW1 comes in (30 minutes): it needs a place in the plan.

Repair: Ana takes NEW1 (+30 min work, no extra travel).
  Ana does NEW1 at 15:10, last, after T3. No other visit moves.', '[["verdict", "If a new task NEW1 comes in (30 minutes):", "it needs a place in the plan.", null], ["remedy", "Repair:", "Ana takes NEW1 (+30 min work, no extra travel).", 1], ["detail", "", "Ana does NEW1 at 15:10, last, after T3. No other visit moves.", null]]', '{"kind": "what-if", "supposed": [{"what": "new", "task": {"id": "NEW1", "place": "km20", "duration": 30, "needs": {}, "windows": [[0, 1440]]}}], "breaks": [], "orphans": [], "repair": {"routes": [{"employee": "Ana", "visits": [{"task": "T1", "start": 540}, {"task": "T4", "start": 780}, {"task": "T3", "start": 850}, {"task": "NEW1", "start": 910}]}], "work": 30, "travel": 0, "moved": [], "undone": []}, "now_fits": [], "offers": ["repair"]}', '{"kind":"what-if","offers":[{"name":"repair","label":"Repair","supposed":[{"what":"new","task":{"id":"NEW1","place":"km20","duration":30,"needs":{},"windows":[[0,1440]],"number":null}}],"changes":[],"routes":[{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T4","start":780},{"task":"T3","start":850},{"task":"NEW1","start":910}]}],"shown":true}],"task":"NEW1","employee":"Ana"}', NULL);
INSERT INTO turns VALUES (4, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'apply', 'Applied. Now a new task NEW1 comes in (30 minutes). New route for Ana.
  The plan does 4 of 6 tasks, with 270 min of work and 60 of travel. Difference: +30 min work, no extra travel.', '[["verdict", "Applied.", "Now a new task NEW1 comes in (30 minutes). New route for Ana.", null], ["detail", "", "The plan does 4 of 6 tasks, with 270 min of work and 60 of travel. Difference: +30 min work, no extra travel.", null]]', '{"kind": "apply", "totals": {"work": 270, "travel": 60}}', '{"kind":"apply","offers":[],"task":null,"employee":"Ana"}', '{"employees":{"gone":[],"changed":{"Ben":{"name":"Ben","home":"km40","finish":null,"shift":[480,960],"skills":{"repair":1},"appointments":[],"lunch":"day","absent":true,"absent_from":null,"number":null}}},"tasks":{"gone":["T5"],"changed":{"NEW1":{"id":"NEW1","place":"km20","duration":30,"needs":{},"windows":[[0,1440]],"number":null}}},"routes":{"gone":[],"changed":{"Ana":{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T4","start":780},{"task":"T3","start":850},{"task":"NEW1","start":910}]},"Ben":{"employee":"Ben","lunch":null,"visits":[]}}},"promises":{"pinned":[],"now":null}}');
INSERT INTO turns VALUES (5, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'keep T1 at its time', 'Pinned: T1 at 09:00 with Ana. No answer will move it.', '[["verdict", "Pinned:", "T1 at 09:00 with Ana. No answer will move it.", null]]', '{"kind": "promises", "promises": {"pinned": ["T1"], "now": null}}', '{"kind":"promises","offers":[],"task":null,"employee":null}', '{"employees":{"gone":[],"changed":{"Ben":{"name":"Ben","home":"km40","finish":null,"shift":[480,960],"skills":{"repair":1},"appointments":[],"lunch":"day","absent":true,"absent_from":null,"number":null}}},"tasks":{"gone":["T5"],"changed":{"NEW1":{"id":"NEW1","place":"km20","duration":30,"needs":{},"windows":[[0,1440]],"number":null}}},"routes":{"gone":[],"changed":{"Ana":{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T4","start":780},{"task":"T3","start":850},{"task":"NEW1","start":910}]},"Ben":{"employee":"Ben","lunch":null,"visits":[]}}},"promises":{"pinned":["T1"],"now":null}}');
INSERT INTO turns VALUES (6, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'it is 08:00 now', 'It is 08:00. What has begun (no visits) stands, and nothing new goes in the past.

Pinned: T1 at 09:00 with Ana. No answer will move it.', '[["verdict", "It is 08:00.", "What has begun (no visits) stands, and nothing new goes in the past.", null], ["verdict", "Pinned:", "T1 at 09:00 with Ana. No answer will move it.", null]]', '{"kind": "promises", "promises": {"pinned": ["T1"], "now": 480}}', '{"kind":"promises","offers":[],"task":null,"employee":null}', '{"employees":{"gone":[],"changed":{"Ben":{"name":"Ben","home":"km40","finish":null,"shift":[480,960],"skills":{"repair":1},"appointments":[],"lunch":"day","absent":true,"absent_from":null,"number":null}}},"tasks":{"gone":["T5"],"changed":{"NEW1":{"id":"NEW1","place":"km20","duration":30,"needs":{},"windows":[[0,1440]],"number":null}}},"routes":{"gone":[],"changed":{"Ana":{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T4","start":780},{"task":"T3","start":850},{"task":"NEW1","start":910}]},"Ben":{"employee":"Ben","lunch":null,"visits":[]}}},"promises":{"pinned":["T1"],"now":480}}');
INSERT INTO turns VALUES (7, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'will it rain?', 'I did not understand “rain”.

You could ask:
  Why isn''t T2 done by Ana?
  Why isn''t T6 done?
  Who else could do T1?', '[["warning", "", "I did not understand \u201crain\u201d.", null], ["note", "", "You could ask:", null], ["item", "", "Why isn''t T2 done by Ana?", null], ["item", "", "Why isn''t T6 done?", null], ["item", "", "Who else could do T1?", null]]', '{"kind": "error", "error": {"kind": "not-understood", "message": "I did not understand \u201crain\u201d.", "suggestions": ["Why isn''t T2 done by Ana?", "Why isn''t T6 done?", "Who else could do T1?"]}}', '{"kind":"error","offers":[],"task":null,"employee":null}', NULL);
INSERT INTO turns VALUES (8, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'what are the totals?', 'The plan does 4 of 6 tasks, with 270 min of work and 60 of travel.', '[["verdict", "The plan does 4 of 6 tasks, with 270 min of work and 60 of travel.", "", null]]', '{"kind": "show", "totals": {"work": 270, "travel": 60}}', '{"kind":"show","offers":[],"task":null,"employee":null}', NULL);
INSERT INTO turns VALUES (9, 1, '2026-12-21T15:49:44+00:00', 15.0, 'auto', 'Why isn''t T2 done by Ana?', 'T2 does not fit Ana''s route, in any order. It comes closest with T2 between T1 and T4. Ana could start T2 at 11:10 at the earliest, because T1 does not open before 09:00. To end by 11:30, when it closes, T2 must start by 10:30: Ana would be 40 minutes late.

Smallest change: T2 closes at 12:10 instead of 11:30 (+60 min work, no extra travel).
  Ana does T2 at 11:10, between T1 and T4. No other visit moves.

The clash is between T2 and T1: Ana cannot do both in one day.

Read as: can Ana do T2, in any order?', '[["verdict", "T2 does not fit Ana''s route, in any order.", "It comes closest with T2 between T1 and T4. Ana could start T2 at 11:10 at the earliest, because T1 does not open before 09:00. To end by 11:30, when it closes, T2 must start by 10:30: Ana would be 40 minutes late.", null], ["remedy", "Smallest change:", "T2 closes at 12:10 instead of 11:30 (+60 min work, no extra travel).", 1], ["detail", "", "Ana does T2 at 11:10, between T1 and T4. No other visit moves.", null], ["note", "", "The clash is between T2 and T1: Ana cannot do both in one day.", null], ["reading", "", "Read as: can Ana do T2, in any order?", null]]', '{"kind": "wish", "reading": {"mode": "why", "wish": "assign", "employee": "Ana", "task": "T2", "widen": true, "scope": "reordered"}, "verdict": "blocked", "proven": true, "reason": {"kind": "time", "binds": [{"what": "opens", "who": "T1"}, {"what": "closes", "who": "T2"}], "employee": "Ana", "task": "T2", "asked": "T2", "order": ["T1", "T2", "T4", "T3", "NEW1"], "earliest": 670, "latest": 630, "conflict": ["T2", "T1"], "candidates": 1}, "options": {"gentlest": {"routes": [{"employee": "Ana", "visits": [{"task": "T1", "start": 540}, {"task": "T2", "start": 670}, {"task": "T4", "start": 780}, {"task": "T3", "start": 850}, {"task": "NEW1", "start": 910}]}], "work": 60, "travel": 0, "moved": [], "employee": "Ana", "task": "T2", "changes": [{"what": "closes", "who": "T2", "from": 690, "to": 730}]}, "fewest": {"routes": [{"employee": "Ana", "visits": [{"task": "T1", "start": 540}, {"task": "T2", "start": 670}, {"task": "T4", "start": 780}, {"task": "T3", "start": 850}, {"task": "NEW1", "start": 910}]}], "work": 60, "travel": 0, "moved": [], "employee": "Ana", "task": "T2", "changes": [{"what": "closes", "who": "T2", "from": 690, "to": 730}]}}, "others": [], "looked": 3, "team": null, "offers": ["fewest", "gentlest"]}', '{"kind":"wish","offers":[{"name":"fewest","label":"Smallest change","supposed":[],"changes":[{"what":"closes","who":"T2","from":690,"to":730}],"routes":[{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T2","start":670},{"task":"T4","start":780},{"task":"T3","start":850},{"task":"NEW1","start":910}]}],"shown":true},{"name":"gentlest","label":"Gentlest","supposed":[],"changes":[{"what":"closes","who":"T2","from":690,"to":730}],"routes":[{"employee":"Ana","lunch":null,"visits":[{"task":"T1","start":540},{"task":"T2","start":670},{"task":"T4","start":780},{"task":"T3","start":850},{"task":"NEW1","start":910}]}],"shown":false}],"task":"T2","employee":"Ana"}', NULL);
