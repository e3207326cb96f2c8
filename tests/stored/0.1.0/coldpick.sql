BEGIN TRANSACTION;
CREATE TABLE "_sqlite_migrations" (
   "id" INTEGER PRIMARY KEY,
   "migration_set" TEXT,
   "name" TEXT,
   "applied_at" TEXT
);
INSERT INTO "_sqlite_migrations" VALUES(1,'coldpick','001_event_log','2026-12-19 20:38:19.850433+00:00');
INSERT INTO "_sqlite_migrations" VALUES(2,'coldpick','002_stock','2026-12-19 20:38:19.854770+00:00');
INSERT INTO "_sqlite_migrations" VALUES(3,'coldpick','003_work','2026-12-19 20:38:19.858387+00:00');
INSERT INTO "_sqlite_migrations" VALUES(4,'coldpick','004_floor','2026-12-19 20:38:19.861888+00:00');
INSERT INTO "_sqlite_migrations" VALUES(5,'coldpick','005_planning','2026-12-19 20:38:19.864357+00:00');
INSERT INTO "_sqlite_migrations" VALUES(6,'coldpick','006_trucks','2026-12-19 20:38:19.869075+00:00');
INSERT INTO "_sqlite_migrations" VALUES(7,'coldpick','007_page','2026-12-19 20:38:19.872049+00:00');
INSERT INTO "_sqlite_migrations" VALUES(8,'coldpick','008_imports','2026-12-19 20:38:19.874867+00:00');
CREATE TABLE "alerts" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "kind" TEXT,
   "subject" TEXT,
   "text" TEXT,
   "opened_at" TEXT,
   "closed_at" TEXT,
   "active" INTEGER NOT NULL
);
INSERT INTO "alerts" VALUES('a1','shortage','O3','Al pedido O3 le falta: 1 pallet de figs.','2027-03-01T12:00:00Z',NULL,1);
CREATE TABLE "chores" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "pallet" TEXT,
   "source" TEXT,
   "target" TEXT,
   "expects" INTEGER,
   "planned_at" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "closed_lanes" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "reason" TEXT,
   "closed_at" TEXT,
   "active" INTEGER NOT NULL
);
INSERT INTO "closed_lanes" VALUES('1-A02',NULL,'2027-03-01T12:00:00Z',1);
CREATE TABLE "corrections" (
   "seq" INTEGER PRIMARY KEY,
   "pallet" TEXT,
   "type" TEXT,
   "at" TEXT,
   "by" TEXT,
   "detail" TEXT
);
INSERT INTO "corrections" VALUES(2,'gone','pallet.located','2027-03-01T12:00:00+00:00','rig','1-A03-1-1');
INSERT INTO "corrections" VALUES(4,'back','pallet.located','2027-03-01T12:00:00+00:00','rig','1-A01-1-1');
INSERT INTO "corrections" VALUES(6,'front','pallet.located','2027-03-01T12:00:00+00:00','rig','1-A01-1-2');
INSERT INTO "corrections" VALUES(8,'held','pallet.located','2027-03-01T12:00:00+00:00','rig','1-B01-2-1');
CREATE TABLE "counters" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "value" INTEGER,
   "active" INTEGER NOT NULL
);
INSERT INTO "counters" VALUES('latest_at_ms',1803902400000,1);
INSERT INTO "counters" VALUES('pallet',5,1);
INSERT INTO "counters" VALUES('floor_build',2,1);
INSERT INTO "counters" VALUES('sscc_serial',3,1);
INSERT INTO "counters" VALUES('floor_box',4,1);
INSERT INTO "counters" VALUES('notice',5,1);
INSERT INTO "counters" VALUES('last_night',740041,1);
INSERT INTO "counters" VALUES('alert',1,1);
INSERT INTO "counters" VALUES('truck',2,1);
INSERT INTO "counters" VALUES('task',3,1);
CREATE TABLE "doubts" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "pallet" TEXT,
   "otherwise" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "drivers" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "state" TEXT,
   "language" TEXT,
   "task" TEXT,
   "carrying" TEXT,
   "skipped" TEXT,
   "withdrawn" TEXT,
   "last_trip" TEXT,
   "free_since" INTEGER,
   "active" INTEGER NOT NULL
);
INSERT INTO "drivers" VALUES('op1','working',NULL,'t3',NULL,'[]',NULL,'{"task": "t2", "pallet_before": {"id": "095200010000000010", "goods": [{"product": "arándanos", "lot": "L3", "expiry": null, "boxes": 3}], "place": "floor-1-2", "arrival": 5, "received_at": "2027-03-01T12:00:00Z", "chamber": null, "departs": null, "customer": null, "product_class": null, "order": null, "take": [], "partial": false, "damaged": false, "urgent": false, "exit": "right", "seen": 0, "length": null, "width": null, "weight": null}}',3,1);
CREATE TABLE "events" (
   "seq" INTEGER PRIMARY KEY,
   "logged_at" TEXT,
   "channel" TEXT,
   "device" TEXT,
   "event_id" TEXT,
   "type" TEXT,
   "payload" TEXT,
   "status" TEXT,
   "reason" TEXT,
   "replies" TEXT,
   "changes" TEXT
);
INSERT INTO "events" VALUES(1,'2027-03-01T12:00:00+00:00','events','rig','e1','pallet.received','{"id": "e1", "type": "pallet.received", "at": "2027-03-01T12:00:00+00:00", "pallet": "gone", "product": "peas", "lot": "L0"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e1","status":"applied"}]]','{"counters":{"latest_at_ms":{"id":"latest_at_ms","value":1803902400000},"pallet":{"id":"pallet","value":1}},"pallets":{"gone":{"id":"gone","goods":[{"product":"peas","lot":"L0","expiry":null,"boxes":null}],"place":"dock","arrival":1,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(2,'2027-03-01T12:00:00+00:00','events','rig','e2','pallet.located','{"id": "e2", "type": "pallet.located", "at": "2027-03-01T12:00:00+00:00", "pallet": "gone", "place": "1-A03-1-1"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e2","status":"applied"}]]','{"pallets":{"gone":{"id":"gone","goods":[{"product":"peas","lot":"L0","expiry":null,"boxes":null}],"place":"1-A03-1-1","arrival":1,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(3,'2027-03-01T12:00:00+00:00','events','rig','e3','pallet.received','{"id": "e3", "type": "pallet.received", "at": "2027-03-01T12:00:00+00:00", "pallet": "back", "product": "peas", "lot": "L1", "expiry": "2028-01-31"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e3","status":"applied"}]]','{"counters":{"pallet":{"id":"pallet","value":2}},"pallets":{"back":{"id":"back","goods":[{"product":"peas","lot":"L1","expiry":"2028-01-31","boxes":null}],"place":"dock","arrival":2,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(4,'2027-03-01T12:00:00+00:00','events','rig','e4','pallet.located','{"id": "e4", "type": "pallet.located", "at": "2027-03-01T12:00:00+00:00", "pallet": "back", "place": "1-A01-1-1"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e4","status":"applied"}]]','{"pallets":{"back":{"id":"back","goods":[{"product":"peas","lot":"L1","expiry":"2028-01-31","boxes":null}],"place":"1-A01-1-1","arrival":2,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(5,'2027-03-01T12:00:00+00:00','events','rig','e5','pallet.received','{"id": "e5", "type": "pallet.received", "at": "2027-03-01T12:00:00+00:00", "pallet": "front", "product": "figs", "departs": "2027-04-01"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e5","status":"applied"}]]','{"counters":{"pallet":{"id":"pallet","value":3}},"pallets":{"front":{"id":"front","goods":[{"product":"figs","lot":null,"expiry":null,"boxes":null}],"place":"dock","arrival":3,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":"2027-04-01T03:00:00Z","customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(6,'2027-03-01T12:00:00+00:00','events','rig','e6','pallet.located','{"id": "e6", "type": "pallet.located", "at": "2027-03-01T12:00:00+00:00", "pallet": "front", "place": "1-A01-1-2"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e6","status":"applied"}]]','{"pallets":{"front":{"id":"front","goods":[{"product":"figs","lot":null,"expiry":null,"boxes":null}],"place":"1-A01-1-2","arrival":3,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":"2027-04-01T03:00:00Z","customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(7,'2027-03-01T12:00:00+00:00','events','rig','e7','pallet.received','{"id": "e7", "type": "pallet.received", "at": "2027-03-01T12:00:00+00:00", "pallet": "held", "product": "peas", "lot": "L2"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e7","status":"applied"}]]','{"counters":{"pallet":{"id":"pallet","value":4}},"pallets":{"held":{"id":"held","goods":[{"product":"peas","lot":"L2","expiry":null,"boxes":null}],"place":"dock","arrival":4,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(8,'2027-03-01T12:00:00+00:00','events','rig','e8','pallet.located','{"id": "e8", "type": "pallet.located", "at": "2027-03-01T12:00:00+00:00", "pallet": "held", "place": "1-B01-2-1"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e8","status":"applied"}]]','{"pallets":{"held":{"id":"held","goods":[{"product":"peas","lot":"L2","expiry":null,"boxes":null}],"place":"1-B01-2-1","arrival":4,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}}}');
INSERT INTO "events" VALUES(9,'2027-03-01T12:00:00+00:00','events','rig','e9','lot.held','{"id": "e9", "type": "lot.held", "at": "2027-03-01T12:00:00+00:00", "lot": "L2"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e9","status":"applied","pallets":["held"]}]]','{"holds":{"[\"L2\", null]":{"id":"[\"L2\", null]","lot":"L2","product":null,"reason":null,"held_at":"2027-03-01T12:00:00Z"}}}');
INSERT INTO "events" VALUES(10,'2027-03-01T12:00:00+00:00','events','rig','e10','operator.joined','{"id": "e10", "type": "operator.joined", "at": "2027-03-01T12:00:00+00:00", "operator": "op1"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e10","status":"applied"}]]','{"drivers":{"op1":{"id":"op1","state":"working","language":null,"task":null,"carrying":null,"skipped":[],"withdrawn":null,"last_trip":null,"free_since":0}}}');
INSERT INTO "events" VALUES(11,'2027-03-01T12:00:00+00:00','events','rig','e11','order.placed','{"id": "e11", "type": "order.placed", "at": "2027-03-01T12:00:00+00:00", "order": "O1", "due": "2027-03-01T12:00:00+00:00", "pallets": ["gone"]}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e11","status":"applied","pallets":["gone"]}]]','{"pallets":{"gone":{"id":"gone","goods":[{"product":"peas","lot":"L0","expiry":null,"boxes":null}],"place":"1-A03-1-1","arrival":1,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":"O1","take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}},"orders":{"O1":{"id":"O1","due":"2027-03-01T12:00:00Z","placed_at":"2027-03-01T12:00:00Z","pallets":["gone"],"lines":[],"customer":null,"in_sequence":false,"state":"placed","released_at":null,"turn":0,"ended_at":null,"loaded_pallets":[],"loaded_lines":[],"short_pallets":[],"short_lines":[],"vehicle":null}}}');
INSERT INTO "events" VALUES(12,'2027-03-01T12:00:00+00:00','events','rig','e12','order.released','{"id": "e12", "type": "order.released", "at": "2027-03-01T12:00:00+00:00", "order": "O1"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e12","status":"applied","pallets":["gone"]}]]','{"counters":{"truck":{"id":"truck","value":1},"task":{"id":"task","value":1}},"orders":{"O1":{"id":"O1","due":"2027-03-01T12:00:00Z","placed_at":"2027-03-01T12:00:00Z","pallets":["gone"],"lines":[],"customer":null,"in_sequence":false,"state":"released","released_at":"2027-03-01T12:00:00Z","turn":1,"ended_at":null,"loaded_pallets":[],"loaded_lines":[],"short_pallets":[],"short_lines":[],"vehicle":null}},"drivers":{"op1":{"id":"op1","state":"working","language":null,"task":"t1","carrying":null,"skipped":[],"withdrawn":null,"last_trip":null,"free_since":1}},"tasks":{"t1":{"id":"t1","number":1,"kind":"pick","operator":"op1","pallet":"gone","source":"1-A03-1-1","target":"dock","chamber":"1","given_at":"2027-03-01T12:00:00Z","order":"O1","lifted":false,"state":"standing","reason":null,"ended_at":null,"grounds":null}}}');
INSERT INTO "events" VALUES(13,'2027-03-01T12:00:00+00:00','events','rig','e13','task.confirmed','{"id": "e13", "type": "task.confirmed", "at": "2027-03-01T12:00:00+00:00", "operator": "op1", "task": "t1"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e13","status":"applied"}]]','{"pallets":{"gone":{"id":"gone","goods":[{"product":"peas","lot":"L0","expiry":null,"boxes":null}],"place":"shipped","arrival":1,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":"O1","take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}},"orders":{"O1":{"id":"O1","due":"2027-03-01T12:00:00Z","placed_at":"2027-03-01T12:00:00Z","pallets":["gone"],"lines":[],"customer":null,"in_sequence":false,"state":"shipped","released_at":"2027-03-01T12:00:00Z","turn":1,"ended_at":"2027-03-01T12:00:00Z","loaded_pallets":["gone"],"loaded_lines":[{"product":"peas","quantity":1,"unit":"pallets"}],"short_pallets":[],"short_lines":[],"vehicle":null}},"shipments":{"t1/0":{"id":"t1/0","order":"O1","pallet":"gone","product":"peas","lot":"L0","boxes":null,"customer":null,"received_at":"2027-03-01T12:00:00Z","departs":null,"shipped_at":"2027-03-01T12:00:00Z"}},"drivers":{"op1":{"id":"op1","state":"working","language":null,"task":null,"carrying":null,"skipped":[],"withdrawn":null,"last_trip":{"task":"t1","pallet_before":{"id":"gone","goods":[{"product":"peas","lot":"L0","expiry":null,"boxes":null}],"place":"1-A03-1-1","arrival":1,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":"O1","take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}},"free_since":1}},"tasks":{"t1":{"id":"t1","number":1,"kind":"pick","operator":"op1","pallet":"gone","source":"1-A03-1-1","target":"dock","chamber":"1","given_at":"2027-03-01T12:00:00Z","order":"O1","lifted":false,"state":"done","reason":null,"ended_at":"2027-03-01T12:00:00Z","grounds":null}},"tallies":{"[\"peas\", \"\"]":{"id":"[\"peas\", \"\"]","weight":1.0,"total":-1.3862943611198906,"squares":1.9218120556728056},"notices":{"id":"notices","weight":1.0,"total":0.0,"squares":0.0}}}');
INSERT INTO "events" VALUES(14,'2027-03-01T12:00:00+00:00','events','rig','e14','floor.planned','{"id": "e14", "type": "floor.planned", "at": "2027-03-01T12:00:00+00:00", "periods": [{"ar\u00e1ndanos": 6}]}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e14","status":"applied","boxes":6}]]','{"floor_tallies":{"arándanos":{"id":"arándanos","planned":[6],"scanned":0,"lately":0.0,"last_box":0}}}');
INSERT INTO "events" VALUES(15,'2027-03-01T12:00:00+00:00','scans','line','scan-15',NULL,']C1010952000100001010L3','applied',NULL,'[["coldpick/test/results/line",{"id":"scan-15","status":"applied","row":1,"column":2,"product":"arándanos","new_pallet":true,"mixed":false,"scan":"]C1010952000100001010L3"}],["coldpick/test/operators/packer/notice",{"id":"n1","kind":"box_placed","row":1,"column":2,"product":"arándanos","new_pallet":true,"mixed":false,"text":"Pallet nuevo. Fila 1, columna 2."}]]','{"counters":{"floor_build":{"id":"floor_build","value":1},"sscc_serial":{"id":"sscc_serial","value":2},"floor_box":{"id":"floor_box","value":1},"notice":{"id":"notice","value":1}},"notices":{"n1":{"id":"n1","operator":"packer","kind":"box_placed","fields":{"row":1,"column":2,"product":"arándanos","new_pallet":true,"mixed":false}}},"floor_builds":{"f1":{"id":"f1","shift":1,"sscc":"095200010000000010","row":1,"column":2,"product":"arándanos","group":"[\"10 kg\", null]","capacity":3,"operator":"packer","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":1}],"state":"open","cold_by":null,"warm":false,"fetching":false}},"floor_boxes":{"b1":{"id":"b1","shift":1,"scanned_at":"2027-03-01T12:00:00Z","scanner":"line","previous":null,"product":"arándanos","lot":"L3","expiry":null,"went":"pallet","build":"f1","fetched":false,"undone":false}},"floor_packers":{"packer":{"id":"packer","last_box":"b1"}},"floor_tallies":{"arándanos":{"id":"arándanos","planned":[6],"scanned":1,"lately":1.0,"last_box":0}}}');
INSERT INTO "events" VALUES(16,'2027-03-01T12:00:00+00:00','scans','line','scan-16',NULL,']C1010952000100001010L3','applied',NULL,'[["coldpick/test/results/line",{"id":"scan-16","status":"applied","row":1,"column":2,"product":"arándanos","new_pallet":false,"mixed":false,"scan":"]C1010952000100001010L3"}],["coldpick/test/operators/packer/notice",{"id":"n2","kind":"box_placed","row":1,"column":2,"product":"arándanos","new_pallet":false,"mixed":false,"text":"Fila 1, columna 2."}]]','{"counters":{"floor_box":{"id":"floor_box","value":2},"notice":{"id":"notice","value":2}},"notices":{"n2":{"id":"n2","operator":"packer","kind":"box_placed","fields":{"row":1,"column":2,"product":"arándanos","new_pallet":false,"mixed":false}}},"floor_builds":{"f1":{"id":"f1","shift":1,"sscc":"095200010000000010","row":1,"column":2,"product":"arándanos","group":"[\"10 kg\", null]","capacity":3,"operator":"packer","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":2}],"state":"open","cold_by":null,"warm":false,"fetching":false}},"floor_boxes":{"b2":{"id":"b2","shift":1,"scanned_at":"2027-03-01T12:00:00Z","scanner":"line","previous":"b1","product":"arándanos","lot":"L3","expiry":null,"went":"pallet","build":"f1","fetched":false,"undone":false}},"floor_packers":{"packer":{"id":"packer","last_box":"b2"}},"floor_tallies":{"arándanos":{"id":"arándanos","planned":[6],"scanned":2,"lately":1.9980019986673332,"last_box":1}}}');
INSERT INTO "events" VALUES(17,'2027-03-01T12:00:00+00:00','scans','line','scan-17',NULL,']C1010952000100001010L3','applied',NULL,'[["coldpick/test/results/line",{"id":"scan-17","status":"applied","row":1,"column":2,"product":"arándanos","new_pallet":false,"mixed":false,"pallet":"095200010000000010","scan":"]C1010952000100001010L3"}],["coldpick/test/operators/packer/notice",{"id":"n3","kind":"box_placed","row":1,"column":2,"product":"arándanos","new_pallet":false,"mixed":false,"text":"Fila 1, columna 2."}],["coldpick/test/operators/packer/notice",{"id":"n4","kind":"pallet_full","row":1,"column":2,"pallet":"095200010000000010","text":"Pallet completo en fila 1, columna 2."}]]','{"counters":{"floor_box":{"id":"floor_box","value":3},"notice":{"id":"notice","value":4},"pallet":{"id":"pallet","value":5},"task":{"id":"task","value":2}},"pallets":{"095200010000000010":{"id":"095200010000000010","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":3}],"place":"floor-1-2","arrival":5,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":"right","seen":0,"length":null,"width":null,"weight":null}},"drivers":{"op1":{"id":"op1","state":"working","language":null,"task":"t2","carrying":null,"skipped":[],"withdrawn":null,"last_trip":{"task":"t1","pallet_before":{"id":"gone","goods":[{"product":"peas","lot":"L0","expiry":null,"boxes":null}],"place":"1-A03-1-1","arrival":1,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":"O1","take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}},"free_since":2}},"tasks":{"t2":{"id":"t2","number":2,"kind":"putaway","operator":"op1","pallet":"095200010000000010","source":"floor-1-2","target":"1-A03-1-1","chamber":"1","given_at":"2027-03-01T12:00:00Z","order":null,"lifted":false,"state":"standing","reason":null,"ended_at":null,"grounds":{"policy":"coldpick","leaves":"2027-03-18T06:18:05Z","order":null,"behind":0,"sooner":0,"same_lot":0,"had_choice":true}}},"notices":{"n3":{"id":"n3","operator":"packer","kind":"box_placed","fields":{"row":1,"column":2,"product":"arándanos","new_pallet":false,"mixed":false}},"n4":{"id":"n4","operator":"packer","kind":"pallet_full","fields":{"row":1,"column":2,"pallet":"095200010000000010"}}},"floor_builds":{"f1":{"id":"f1","shift":1,"sscc":"095200010000000010","row":1,"column":2,"product":"arándanos","group":"[\"10 kg\", null]","capacity":3,"operator":"packer","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":3}],"state":"finished","cold_by":null,"warm":false,"fetching":false}},"floor_boxes":{"b3":{"id":"b3","shift":1,"scanned_at":"2027-03-01T12:00:00Z","scanner":"line","previous":"b2","product":"arándanos","lot":"L3","expiry":null,"went":"pallet","build":"f1","fetched":false,"undone":false}},"floor_packers":{"packer":{"id":"packer","last_box":"b3"}},"floor_tallies":{"arándanos":{"id":"arándanos","planned":[6],"scanned":3,"lately":2.9940099880113245,"last_box":2}}}');
INSERT INTO "events" VALUES(18,'2027-03-01T12:00:00+00:00','scans','line','scan-18',NULL,']C1010952000100001010L3','applied',NULL,'[["coldpick/test/results/line",{"id":"scan-18","status":"applied","row":2,"column":2,"product":"arándanos","new_pallet":true,"mixed":false,"scan":"]C1010952000100001010L3"}],["coldpick/test/operators/packer/notice",{"id":"n5","kind":"box_placed","row":2,"column":2,"product":"arándanos","new_pallet":true,"mixed":false,"text":"Pallet nuevo. Fila 2, columna 2."}]]','{"counters":{"floor_build":{"id":"floor_build","value":2},"sscc_serial":{"id":"sscc_serial","value":3},"floor_box":{"id":"floor_box","value":4},"notice":{"id":"notice","value":5}},"notices":{"n5":{"id":"n5","operator":"packer","kind":"box_placed","fields":{"row":2,"column":2,"product":"arándanos","new_pallet":true,"mixed":false}}},"floor_builds":{"f2":{"id":"f2","shift":1,"sscc":"095200010000000027","row":2,"column":2,"product":"arándanos","group":"[\"10 kg\", null]","capacity":3,"operator":"packer","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":1}],"state":"open","cold_by":null,"warm":false,"fetching":false}},"floor_boxes":{"b4":{"id":"b4","shift":1,"scanned_at":"2027-03-01T12:00:00Z","scanner":"line","previous":"b3","product":"arándanos","lot":"L3","expiry":null,"went":"pallet","build":"f2","fetched":false,"undone":false}},"floor_packers":{"packer":{"id":"packer","last_box":"b4"}},"floor_tallies":{"arándanos":{"id":"arándanos","planned":[6],"scanned":4,"lately":3.9880279520652597,"last_box":3}}}');
INSERT INTO "events" VALUES(19,'2027-03-01T12:00:00+00:00','events','rig','e15','task.confirmed','{"id": "e15", "type": "task.confirmed", "at": "2027-03-01T12:00:00+00:00", "operator": "op1", "task": "t2"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e15","status":"applied"}]]','{"pallets":{"095200010000000010":{"id":"095200010000000010","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":3}],"place":"1-A03-1-1","arrival":5,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":2,"length":null,"width":null,"weight":null}},"drivers":{"op1":{"id":"op1","state":"working","language":null,"task":null,"carrying":null,"skipped":[],"withdrawn":null,"last_trip":{"task":"t2","pallet_before":{"id":"095200010000000010","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":3}],"place":"floor-1-2","arrival":5,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":"right","seen":0,"length":null,"width":null,"weight":null}},"free_since":2}},"tasks":{"t2":{"id":"t2","number":2,"kind":"putaway","operator":"op1","pallet":"095200010000000010","source":"floor-1-2","target":"1-A03-1-1","chamber":"1","given_at":"2027-03-01T12:00:00Z","order":null,"lifted":false,"state":"done","reason":null,"ended_at":"2027-03-01T12:00:00Z","grounds":{"policy":"coldpick","leaves":"2027-03-18T06:18:05Z","order":null,"behind":0,"sooner":0,"same_lot":0,"had_choice":true}}},"floor_builds":{"f1":{"id":"f1","shift":1,"sscc":"095200010000000010","row":1,"column":2,"product":"arándanos","group":"[\"10 kg\", null]","capacity":3,"operator":"packer","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":3}],"state":"gone","cold_by":null,"warm":false,"fetching":false}}}');
INSERT INTO "events" VALUES(20,'2027-03-01T12:00:00+00:00','agent','agent',NULL,'night.planned','{"night":"2027-03-01","forecast":{"id":"site","mean":1.5543245389178064,"variance":1.0376809398573692,"products":{"peas":[-0.16,0.1681],"arándanos":[0.007,0.1881],"figs":[0.108,0.1881]},"customers":{},"estimate_bias":-0.0040033696605101,"estimate_variance":0.030102154871428553,"stay_days":7.801566438002834,"notice_days":0.0},"chores":[],"failed":false}','applied',NULL,'[]','{"counters":{"last_night":{"id":"last_night","value":740041}},"forecasts":{"site":{"id":"site","mean":1.5543245389178064,"variance":1.0376809398573692,"products":{"peas":[-0.16,0.1681],"arándanos":[0.007,0.1881],"figs":[0.108,0.1881]},"customers":{},"estimate_bias":-0.0040033696605101,"estimate_variance":0.030102154871428553,"stay_days":7.801566438002834,"notice_days":0.0}}}');
INSERT INTO "events" VALUES(21,'2027-03-01T12:00:00+00:00','events','rig','e16','lane.closed','{"id": "e16", "type": "lane.closed", "at": "2027-03-01T12:00:00+00:00", "lane": "1-A02"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e16","status":"applied"}]]','{"closed_lanes":{"1-A02":{"id":"1-A02","reason":null,"closed_at":"2027-03-01T12:00:00Z"}}}');
INSERT INTO "events" VALUES(22,'2027-03-01T12:00:00+00:00','events','rig','e17','order.placed','{"id": "e17", "type": "order.placed", "at": "2027-03-01T12:00:00+00:00", "order": "O3", "due": "2027-03-09", "lines": [{"product": "figs", "quantity": 2}]}','applied','shortage: 1 pallet of figs','[["coldpick/test/results/rig",{"id":"e17","status":"applied","reason":"shortage: 1 pallet of figs","pallets":["front"],"shortage":[{"product":"figs","quantity":1,"unit":"pallets"}]}],["coldpick/test/alerts",{"id":"a1","kind":"shortage","subject":"O3","text":"Al pedido O3 le falta: 1 pallet de figs.","opened_at":"2027-03-01T12:00:00+00:00","closed_at":null}]]','{"counters":{"alert":{"id":"alert","value":1}},"pallets":{"front":{"id":"front","goods":[{"product":"figs","lot":null,"expiry":null,"boxes":null}],"place":"1-A01-1-2","arrival":3,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":"2027-04-01T03:00:00Z","customer":null,"product_class":null,"order":"O3","take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}},"orders":{"O3":{"id":"O3","due":"2027-03-09T03:00:00Z","placed_at":"2027-03-01T12:00:00Z","pallets":[],"lines":[{"product":"figs","quantity":2,"unit":"pallets"}],"customer":null,"in_sequence":false,"state":"placed","released_at":null,"turn":0,"ended_at":null,"loaded_pallets":[],"loaded_lines":[],"short_pallets":[],"short_lines":[{"product":"figs","quantity":1,"unit":"pallets"}],"vehicle":null}},"alerts":{"a1":{"id":"a1","kind":"shortage","subject":"O3","text":"Al pedido O3 le falta: 1 pallet de figs.","opened_at":"2027-03-01T12:00:00Z","closed_at":null}}}');
INSERT INTO "events" VALUES(23,'2027-03-01T12:00:00+00:00','events','rig','e18','order.placed','{"id": "e18", "type": "order.placed", "at": "2027-03-01T12:00:00+00:00", "order": "O2", "due": "2027-03-01T12:00:00+00:00", "pallets": ["back"], "vehicle": "reefer"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e18","status":"applied","pallets":["back"]}]]','{"pallets":{"back":{"id":"back","goods":[{"product":"peas","lot":"L1","expiry":"2028-01-31","boxes":null}],"place":"1-A01-1-1","arrival":2,"received_at":"2027-03-01T12:00:00Z","chamber":"1","departs":null,"customer":null,"product_class":null,"order":"O2","take":[],"partial":false,"damaged":false,"urgent":false,"exit":null,"seen":0,"length":null,"width":null,"weight":null}},"orders":{"O2":{"id":"O2","due":"2027-03-01T12:00:00Z","placed_at":"2027-03-01T12:00:00Z","pallets":["back"],"lines":[],"customer":null,"in_sequence":false,"state":"placed","released_at":null,"turn":0,"ended_at":null,"loaded_pallets":[],"loaded_lines":[],"short_pallets":[],"short_lines":[],"vehicle":"reefer"}},"trucks":{"O2":{"id":"O2","vehicle_json":"{\"id\":\"reefer\",\"length\":13300,\"width\":2460,\"count\":null,\"max_weight\":null,\"axles\":null}","spots":[{"cargo":{"pallet":"back","length":1200,"width":1000,"weight":0.0,"turn":true},"x":0,"y":0,"length":1000,"width":1200,"loaded":false}],"left":[],"is_open":true}}}');
INSERT INTO "events" VALUES(24,'2027-03-01T12:00:00+00:00','events','rig','e19','order.released','{"id": "e19", "type": "order.released", "at": "2027-03-01T12:00:00+00:00", "order": "O2"}','applied',NULL,'[["coldpick/test/results/rig",{"id":"e19","status":"applied","pallets":["back"]}]]','{"counters":{"truck":{"id":"truck","value":2},"task":{"id":"task","value":3}},"orders":{"O2":{"id":"O2","due":"2027-03-01T12:00:00Z","placed_at":"2027-03-01T12:00:00Z","pallets":["back"],"lines":[],"customer":null,"in_sequence":false,"state":"released","released_at":"2027-03-01T12:00:00Z","turn":2,"ended_at":null,"loaded_pallets":[],"loaded_lines":[],"short_pallets":[],"short_lines":[],"vehicle":"reefer"}},"drivers":{"op1":{"id":"op1","state":"working","language":null,"task":"t3","carrying":null,"skipped":[],"withdrawn":null,"last_trip":{"task":"t2","pallet_before":{"id":"095200010000000010","goods":[{"product":"arándanos","lot":"L3","expiry":null,"boxes":3}],"place":"floor-1-2","arrival":5,"received_at":"2027-03-01T12:00:00Z","chamber":null,"departs":null,"customer":null,"product_class":null,"order":null,"take":[],"partial":false,"damaged":false,"urgent":false,"exit":"right","seen":0,"length":null,"width":null,"weight":null}},"free_since":3}},"tasks":{"t3":{"id":"t3","number":3,"kind":"reshuffle","operator":"op1","pallet":"front","source":"1-A01-1-2","target":"1-A03-2-1","chamber":"1","given_at":"2027-03-01T12:00:00Z","order":"O2","lifted":false,"state":"standing","reason":null,"ended_at":null,"grounds":{"policy":"coldpick","leaves":"2027-03-09T03:00:00Z","order":"O3","behind":0,"sooner":0,"same_lot":0,"had_choice":true}}}}');
CREATE TABLE "floor_boxes" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "shift" INTEGER,
   "scanned_at" TEXT,
   "scanner" TEXT,
   "previous" TEXT,
   "product" TEXT,
   "lot" TEXT,
   "expiry" TEXT,
   "went" TEXT,
   "build" TEXT,
   "fetched" INTEGER,
   "undone" INTEGER,
   "active" INTEGER NOT NULL
);
INSERT INTO "floor_boxes" VALUES('b1',1,'2027-03-01T12:00:00Z','line',NULL,'arándanos','L3',NULL,'pallet','f1',0,0,0);
INSERT INTO "floor_boxes" VALUES('b2',1,'2027-03-01T12:00:00Z','line','b1','arándanos','L3',NULL,'pallet','f1',0,0,0);
INSERT INTO "floor_boxes" VALUES('b3',1,'2027-03-01T12:00:00Z','line','b2','arándanos','L3',NULL,'pallet','f1',0,0,0);
INSERT INTO "floor_boxes" VALUES('b4',1,'2027-03-01T12:00:00Z','line','b3','arándanos','L3',NULL,'pallet','f2',0,0,0);
CREATE TABLE "floor_builds" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "shift" INTEGER,
   "sscc" TEXT,
   "row" INTEGER,
   "column" INTEGER,
   "product" TEXT,
   "group" TEXT,
   "capacity" INTEGER,
   "operator" TEXT,
   "goods" TEXT,
   "state" TEXT,
   "cold_by" TEXT,
   "warm" INTEGER,
   "fetching" INTEGER,
   "active" INTEGER NOT NULL
);
INSERT INTO "floor_builds" VALUES('f2',1,'095200010000000027',2,2,'arándanos','["10 kg", null]',3,'packer','[{"product": "arándanos", "lot": "L3", "expiry": null, "boxes": 1}]','open',NULL,0,0,1);
INSERT INTO "floor_builds" VALUES('f1',1,'095200010000000010',1,2,'arándanos','["10 kg", null]',3,'packer','[{"product": "arándanos", "lot": "L3", "expiry": null, "boxes": 3}]','gone',NULL,0,0,0);
CREATE TABLE "floor_label_jobs" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "pallet" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "floor_loose" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "goods" TEXT,
   "asked" INTEGER,
   "active" INTEGER NOT NULL
);
CREATE TABLE "floor_packers" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "last_box" TEXT,
   "active" INTEGER NOT NULL
);
INSERT INTO "floor_packers" VALUES('packer','b4',1);
CREATE TABLE "floor_tallies" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "planned" TEXT,
   "scanned" INTEGER,
   "lately" REAL,
   "last_box" INTEGER,
   "active" INTEGER NOT NULL
);
INSERT INTO "floor_tallies" VALUES('arándanos','[6]',4,3.98802795206525972915e+00,3,1);
CREATE TABLE "forecasts" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "mean" REAL,
   "variance" REAL,
   "products" TEXT,
   "customers" TEXT,
   "estimate_bias" REAL,
   "estimate_variance" REAL,
   "stay_days" REAL,
   "notice_days" REAL,
   "active" INTEGER NOT NULL
);
INSERT INTO "forecasts" VALUES('site',1.55432453891780641974e+00,1.03768093985736920004e+00,'{"peas": [-0.16, 0.1681], "arándanos": [0.007, 0.1881], "figs": [0.108, 0.1881]}','{}',-0.0040033696605101,3.01021548714285533399e-02,7.80156643800283422507e+00,0.0,1);
CREATE TABLE "holds" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "lot" TEXT,
   "product" TEXT,
   "reason" TEXT,
   "held_at" TEXT,
   "active" INTEGER NOT NULL
);
INSERT INTO "holds" VALUES('["L2", null]','L2',NULL,NULL,'2027-03-01T12:00:00Z',1);
CREATE TABLE "import_memos" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "values_json" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "import_parts" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "job" TEXT,
   "rows" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "imports" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "kind" TEXT,
   "file" TEXT,
   "by" TEXT,
   "began_at" TEXT,
   "state" TEXT,
   "parts" INTEGER,
   "booked" INTEGER,
   "short_orders" TEXT,
   "overtaken" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "notices" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "operator" TEXT,
   "kind" TEXT,
   "fields" TEXT,
   "active" INTEGER NOT NULL
);
INSERT INTO "notices" VALUES('n1','packer','box_placed','{"row": 1, "column": 2, "product": "arándanos", "new_pallet": true, "mixed": false}',0);
INSERT INTO "notices" VALUES('n2','packer','box_placed','{"row": 1, "column": 2, "product": "arándanos", "new_pallet": false, "mixed": false}',0);
INSERT INTO "notices" VALUES('n3','packer','box_placed','{"row": 1, "column": 2, "product": "arándanos", "new_pallet": false, "mixed": false}',0);
INSERT INTO "notices" VALUES('n4','packer','pallet_full','{"row": 1, "column": 2, "pallet": "095200010000000010"}',0);
INSERT INTO "notices" VALUES('n5','packer','box_placed','{"row": 2, "column": 2, "product": "arándanos", "new_pallet": true, "mixed": false}',0);
CREATE TABLE "orders" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "due" TEXT,
   "placed_at" TEXT,
   "pallets" TEXT,
   "lines" TEXT,
   "customer" TEXT,
   "in_sequence" INTEGER,
   "state" TEXT,
   "released_at" TEXT,
   "turn" INTEGER,
   "ended_at" TEXT,
   "loaded_pallets" TEXT,
   "loaded_lines" TEXT,
   "short_pallets" TEXT,
   "short_lines" TEXT,
   "active" INTEGER NOT NULL
, "vehicle" TEXT);
INSERT INTO "orders" VALUES('O1','2027-03-01T12:00:00Z','2027-03-01T12:00:00Z','["gone"]','[]',NULL,0,'shipped','2027-03-01T12:00:00Z',1,'2027-03-01T12:00:00Z','["gone"]','[{"product": "peas", "quantity": 1, "unit": "pallets"}]','[]','[]',0,NULL);
INSERT INTO "orders" VALUES('O3','2027-03-09T03:00:00Z','2027-03-01T12:00:00Z','[]','[{"product": "figs", "quantity": 2, "unit": "pallets"}]',NULL,0,'placed',NULL,0,NULL,'[]','[]','[]','[{"product": "figs", "quantity": 1, "unit": "pallets"}]',1,NULL);
INSERT INTO "orders" VALUES('O2','2027-03-01T12:00:00Z','2027-03-01T12:00:00Z','["back"]','[]',NULL,0,'released','2027-03-01T12:00:00Z',2,NULL,'[]','[]','[]','[]',1,'reefer');
CREATE TABLE "pallets" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "goods" TEXT,
   "place" TEXT,
   "arrival" INTEGER,
   "received_at" TEXT,
   "chamber" TEXT,
   "departs" TEXT,
   "customer" TEXT,
   "product_class" TEXT,
   "order" TEXT,
   "take" TEXT,
   "partial" INTEGER,
   "damaged" INTEGER,
   "urgent" INTEGER,
   "exit" TEXT,
   "seen" INTEGER,
   "active" INTEGER NOT NULL
, "length" INTEGER, "width" INTEGER, "weight" REAL);
INSERT INTO "pallets" VALUES('held','[{"product": "peas", "lot": "L2", "expiry": null, "boxes": null}]','1-B01-2-1',4,'2027-03-01T12:00:00Z','1',NULL,NULL,NULL,NULL,'[]',0,0,0,NULL,0,1,NULL,NULL,NULL);
INSERT INTO "pallets" VALUES('gone','[{"product": "peas", "lot": "L0", "expiry": null, "boxes": null}]','shipped',1,'2027-03-01T12:00:00Z',NULL,NULL,NULL,NULL,'O1','[]',0,0,0,NULL,0,0,NULL,NULL,NULL);
INSERT INTO "pallets" VALUES('095200010000000010','[{"product": "arándanos", "lot": "L3", "expiry": null, "boxes": 3}]','1-A03-1-1',5,'2027-03-01T12:00:00Z','1',NULL,NULL,NULL,NULL,'[]',0,0,0,NULL,2,1,NULL,NULL,NULL);
INSERT INTO "pallets" VALUES('front','[{"product": "figs", "lot": null, "expiry": null, "boxes": null}]','1-A01-1-2',3,'2027-03-01T12:00:00Z','1','2027-04-01T03:00:00Z',NULL,NULL,'O3','[]',0,0,0,NULL,0,1,NULL,NULL,NULL);
INSERT INTO "pallets" VALUES('back','[{"product": "peas", "lot": "L1", "expiry": "2028-01-31", "boxes": null}]','1-A01-1-1',2,'2027-03-01T12:00:00Z','1',NULL,NULL,NULL,'O2','[]',0,0,0,NULL,0,1,NULL,NULL,NULL);
CREATE TABLE "part_labels" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "label" TEXT,
   "read_at" TEXT,
   "active" INTEGER NOT NULL
);
CREATE TABLE "products" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "gtin" TEXT,
   "product_class" TEXT,
   "box" TEXT,
   "per_pallet" INTEGER,
   "length" INTEGER,
   "width" INTEGER,
   "weight" REAL,
   "turn" INTEGER,
   "out_of_cold_minutes" REAL,
   "active" INTEGER NOT NULL
);
CREATE TABLE "scan_packets" (
   "packet" INTEGER PRIMARY KEY,
   "seq" INTEGER
);
CREATE TABLE "shipments" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "order" TEXT,
   "pallet" TEXT,
   "product" TEXT,
   "lot" TEXT,
   "boxes" INTEGER,
   "customer" TEXT,
   "received_at" TEXT,
   "departs" TEXT,
   "shipped_at" TEXT,
   "active" INTEGER NOT NULL
);
INSERT INTO "shipments" VALUES('t1/0','O1','gone','peas','L0',NULL,NULL,'2027-03-01T12:00:00Z',NULL,'2027-03-01T12:00:00Z',0);
CREATE TABLE "site" (
   "id" TEXT PRIMARY KEY
);
INSERT INTO "site" VALUES('test');
CREATE TABLE "tallies" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "weight" REAL,
   "total" REAL,
   "squares" REAL,
   "active" INTEGER NOT NULL
);
INSERT INTO "tallies" VALUES('["peas", ""]',1.0,-1.38629436111989057245e+00,1.92181205567280555257e+00,1);
INSERT INTO "tallies" VALUES('notices',1.0,0.0,0.0,1);
CREATE TABLE "tasks" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "number" INTEGER,
   "kind" TEXT,
   "operator" TEXT,
   "pallet" TEXT,
   "source" TEXT,
   "target" TEXT,
   "chamber" TEXT,
   "given_at" TEXT,
   "order" TEXT,
   "lifted" INTEGER,
   "state" TEXT,
   "reason" TEXT,
   "ended_at" TEXT,
   "active" INTEGER NOT NULL
, "grounds" TEXT);
INSERT INTO "tasks" VALUES('t1',1,'pick','op1','gone','1-A03-1-1','dock','1','2027-03-01T12:00:00Z','O1',0,'done',NULL,'2027-03-01T12:00:00Z',0,NULL);
INSERT INTO "tasks" VALUES('t2',2,'putaway','op1','095200010000000010','floor-1-2','1-A03-1-1','1','2027-03-01T12:00:00Z',NULL,0,'done',NULL,'2027-03-01T12:00:00Z',0,'{"policy": "coldpick", "leaves": "2027-03-18T06:18:05Z", "order": null, "behind": 0, "sooner": 0, "same_lot": 0, "had_choice": true}');
INSERT INTO "tasks" VALUES('t3',3,'reshuffle','op1','front','1-A01-1-2','1-A03-2-1','1','2027-03-01T12:00:00Z','O2',0,'standing',NULL,NULL,1,'{"policy": "coldpick", "leaves": "2027-03-09T03:00:00Z", "order": "O3", "behind": 0, "sooner": 0, "same_lot": 0, "had_choice": true}');
CREATE TABLE "trucks" (
   "id" TEXT PRIMARY KEY NOT NULL,
   "vehicle_json" TEXT,
   "spots" TEXT,
   "left" TEXT,
   "is_open" INTEGER,
   "active" INTEGER NOT NULL
);
INSERT INTO "trucks" VALUES('O2','{"id":"reefer","length":13300,"width":2460,"count":null,"max_weight":null,"axles":null}','[{"cargo": {"pallet": "back", "length": 1200, "width": 1000, "weight": 0.0, "turn": true}, "x": 0, "y": 0, "length": 1000, "width": 1200, "loaded": false}]','[]',1,1);
CREATE UNIQUE INDEX "idx__sqlite_migrations_migration_set_name"
    ON "_sqlite_migrations" ("migration_set", "name");
CREATE INDEX "idx_events_device_event_id"
    ON "events" ("device", "event_id");
CREATE INDEX events_rejected ON events (seq) WHERE status = 'rejected';
CREATE INDEX "counters_active" ON "counters" (id) WHERE active;
CREATE INDEX "pallets_active" ON "pallets" (id) WHERE active;
CREATE INDEX "holds_active" ON "holds" (id) WHERE active;
CREATE INDEX "part_labels_active" ON "part_labels" (id) WHERE active;
CREATE INDEX "orders_active" ON "orders" (id) WHERE active;
CREATE INDEX "shipments_active" ON "shipments" (id) WHERE active;
CREATE INDEX "idx_shipments_lot"
    ON "shipments" ("lot");
CREATE INDEX "idx_shipments_pallet"
    ON "shipments" ("pallet");
CREATE INDEX "drivers_active" ON "drivers" (id) WHERE active;
CREATE INDEX "tasks_active" ON "tasks" (id) WHERE active;
CREATE INDEX "idx_tasks_pallet"
    ON "tasks" ("pallet");
CREATE INDEX "idx_tasks_ended_at"
    ON "tasks" ("ended_at");
CREATE INDEX "doubts_active" ON "doubts" (id) WHERE active;
CREATE INDEX "closed_lanes_active" ON "closed_lanes" (id) WHERE active;
CREATE INDEX "alerts_active" ON "alerts" (id) WHERE active;
CREATE INDEX "notices_active" ON "notices" (id) WHERE active;
CREATE INDEX "floor_builds_active" ON "floor_builds" (id) WHERE active;
CREATE INDEX "idx_floor_builds_shift"
    ON "floor_builds" ("shift");
CREATE INDEX "idx_floor_builds_sscc"
    ON "floor_builds" ("sscc");
CREATE INDEX "floor_boxes_active" ON "floor_boxes" (id) WHERE active;
CREATE INDEX "idx_floor_boxes_shift"
    ON "floor_boxes" ("shift");
CREATE INDEX "floor_packers_active" ON "floor_packers" (id) WHERE active;
CREATE INDEX "floor_tallies_active" ON "floor_tallies" (id) WHERE active;
CREATE INDEX "floor_loose_active" ON "floor_loose" (id) WHERE active;
CREATE INDEX "floor_label_jobs_active" ON "floor_label_jobs" (id) WHERE active;
CREATE INDEX "tallies_active" ON "tallies" (id) WHERE active;
CREATE INDEX "forecasts_active" ON "forecasts" (id) WHERE active;
CREATE INDEX "chores_active" ON "chores" (id) WHERE active;
CREATE INDEX "trucks_active" ON "trucks" (id) WHERE active;
CREATE INDEX "idx_shipments_shipped_at"
    ON "shipments" ("shipped_at");
CREATE INDEX "idx_orders_ended_at"
    ON "orders" ("ended_at");
CREATE INDEX pallets_removed ON pallets (id) WHERE place = 'removed';
CREATE INDEX "idx_corrections_pallet"
    ON "corrections" ("pallet");
CREATE TRIGGER note_correction AFTER INSERT ON events WHEN new.type LIKE 'pallet.%' BEGIN 
INSERT OR IGNORE INTO corrections
SELECT seq, trim(json_extract(payload, '$.pallet')), type, logged_at,
       coalesce(nullif(json_extract(payload, '$.by'), ''), device),
       json_extract(payload, iif(type = 'pallet.located', '$.place', '$.reason'))
FROM events
WHERE type IN ('pallet.located', 'pallet.cleared', 'pallet.removed') AND status = 'applied' AND json_valid(payload)
 AND seq = new.seq; END;
CREATE INDEX "products_active" ON "products" (id) WHERE active;
CREATE INDEX "imports_active" ON "imports" (id) WHERE active;
CREATE INDEX "import_parts_active" ON "import_parts" (id) WHERE active;
CREATE INDEX "import_memos_active" ON "import_memos" (id) WHERE active;
COMMIT;
