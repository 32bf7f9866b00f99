-- What commit 7dc6b5d wrote for StoreContext.Rows(). Never change it: later releases must open it.
CREATE TABLE "Sales" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Sales" PRIMARY KEY,
    "Light" TEXT NOT NULL,
    "Phone" TEXT NULL,
    "ByCode" INTEGER NULL,
    "Delivery" TEXT NULL,
    "Seen" TEXT NOT NULL,
    "Steps" TEXT NOT NULL,
    "Counts" TEXT NOT NULL,
    "History" TEXT NOT NULL,
    "Shape" TEXT NULL,
    "Animal" TEXT NOT NULL,
    "Token" TEXT NOT NULL,
    "Cell" TEXT NULL,
    "Rating" INTEGER NULL,
    "Spare" TEXT NULL,
    "Owned_Light" TEXT NOT NULL,
    "Complex_Light" TEXT NOT NULL,
    "Complex_Note" TEXT NULL,
    "Document" TEXT NOT NULL
);


CREATE TABLE "Signals" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Signals" PRIMARY KEY,
    "Meaning" TEXT NOT NULL
);

INSERT INTO "Sales" ("Id", "Animal", "ByCode", "Cell", "Complex_Light", "Complex_Note", "Counts", "Delivery", "Document", "History", "Light", "Owned_Light", "Phone", "Rating", "Seen", "Shape", "Spare", "Steps", "Token") VALUES
(1, '{"kind":"Fish","Name":"Cat"}', 401, NULL, 'Red', NULL, '{"Red":[1]}', 'Unknown', '{"Light":"Amber","Lights":"[\u0022Red\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung"]', 'Amber', 'Red', 'IPhone', 1, '["Samsung"]', '{"$type":"Rectangle","Width":1,"Height":1}', 'Samsung', '[]', '{"$type":1,"value":"odd"}'),
(2, '{"kind":"Cat","Mood":"Red","Age":2,"Name":"o\u0027\u0022Fish"}', 10001, '{"$type":"Real","value":2.5}', 'Red', 'note', '{"Red":[2]}', 'Unknown', '{"Light":"Green","Lights":"[\u0022Red\u0022,\u0022Amber\u0022]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:2}"}', '["Samsung","IPhone"]', 'Green', 'Amber', 'Nokia', 0, '["IPhone"]', '{"$type":"Empty"}', 'Samsung', '["Unknown"]', '{"$type":0,"value":2}'),
(3, '{"kind":"Cat","Mood":"Red","Age":3,"Name":"o\u0027\u0022Fish"}', 10001, NULL, 'Red', NULL, '{"Red":[3]}', 'in_transit', '{"Light":"Red","Lights":"[\u0022Red\u0022,\u0022Amber\u0022,\u0022Green\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung","IPhone","Nokia"]', 'Red', 'Amber', NULL, NULL, '["Samsung","IPhone"]', NULL, 'Samsung', '["Unknown"]', '{"$type":1,"value":"odd"}'),
(4, '{"kind":"Dog","Age":4,"Name":"d"}', 51, '{"$type":"Real","value":2.5}', 'Amber', 'note', '{"Red":[4]}', 'in_transit', '{"Light":"Amber","Lights":"[]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:4}"}', '[]', 'Amber', 'Green', 'Samsung', 0, '["Nokia"]', NULL, 'Samsung', '["in_transit"]', '{"$type":0,"value":4}'),
(5, '{"kind":"Dog","Age":5,"Name":"d"}', 51, NULL, 'Amber', NULL, '{"Red":[5]}', 'in_transit', '{"Light":"Green","Lights":"[\u0022Red\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung"]', 'Green', 'Green', 'IPhone', 1, '["Samsung","Nokia"]', '{"$type":"Circle","Radius":5}', 'IPhone', '["in_transit"]', '{"$type":1,"value":"odd"}'),
(6, '{"kind":"Fish","Name":"Cat"}', NULL, '{"$type":"Real","value":2.5}', 'Amber', 'note', '{"Red":[6]}', 'it''s "done", really', '{"Light":"Red","Lights":"[\u0022Red\u0022,\u0022Amber\u0022]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:6}"}', '["Samsung","IPhone"]', 'Red', 'Red', 'Nokia', NULL, '["IPhone","Nokia"]', '{"$type":"Rectangle","Width":6,"Height":1}', 'IPhone', '["Unknown","in_transit"]', '{"$type":0,"value":6}'),
(7, '{"kind":"Fish","Name":"Cat"}', NULL, NULL, 'Amber', NULL, '{"Red":[7]}', 'it''s "done", really', '{"Light":"Amber","Lights":"[\u0022Red\u0022,\u0022Amber\u0022,\u0022Green\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung","IPhone","Nokia"]', 'Amber', 'Red', NULL, 1, '["Samsung","IPhone","Nokia"]', '{"$type":"Empty"}', 'IPhone', '["Unknown","in_transit"]', '{"$type":1,"value":"odd"}'),
(8, '{"kind":"Cat","Mood":"Red","Age":8,"Name":"o\u0027\u0022Fish"}', 401, '{"$type":"Real","value":2.5}', 'Green', 'note', '{"Red":[8]}', 'it''s "done", really', '{"Light":"Green","Lights":"[]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:8}"}', '[]', 'Green', 'Amber', 'Samsung', 0, '[]', NULL, 'IPhone', '["it\u0027s \u0022done\u0022, really"]', '{"$type":0,"value":8}'),
(9, '{"kind":"Cat","Mood":"Red","Age":9,"Name":"o\u0027\u0022Fish"}', 401, NULL, 'Green', NULL, '{"Red":[9]}', NULL, '{"Light":"Red","Lights":"[\u0022Red\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung"]', 'Red', 'Amber', 'IPhone', NULL, '["Samsung"]', NULL, 'IPhone', '["it\u0027s \u0022done\u0022, really"]', '{"$type":1,"value":"odd"}'),
(10, '{"kind":"Dog","Age":10,"Name":"d"}', 10001, '{"$type":"Real","value":2.5}', 'Green', 'note', '{"Red":[10]}', NULL, '{"Light":"Amber","Lights":"[\u0022Red\u0022,\u0022Amber\u0022]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:10}"}', '["Samsung","IPhone"]', 'Amber', 'Green', 'Nokia', 0, '["IPhone"]', '{"$type":"Circle","Radius":10}', 'Nokia', '["Unknown","it\u0027s \u0022done\u0022, really"]', '{"$type":0,"value":10}'),
(11, '{"kind":"Dog","Age":11,"Name":"d"}', 10001, NULL, 'Green', NULL, '{"Red":[11]}', NULL, '{"Light":"Green","Lights":"[\u0022Red\u0022,\u0022Amber\u0022,\u0022Green\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung","IPhone","Nokia"]', 'Green', 'Green', NULL, 1, '["Samsung","IPhone"]', '{"$type":"Rectangle","Width":11,"Height":1}', 'Nokia', '["Unknown","it\u0027s \u0022done\u0022, really"]', '{"$type":1,"value":"odd"}'),
(12, '{"kind":"Fish","Name":"Cat"}', 51, '{"$type":"Real","value":2.5}', 'Red', 'note', '{"Red":[12]}', 'Unknown', '{"Light":"Red","Lights":"[]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:12}"}', '[]', 'Red', 'Red', 'Samsung', NULL, '["Nokia"]', '{"$type":"Empty"}', 'Nokia', '["in_transit","it\u0027s \u0022done\u0022, really"]', '{"$type":0,"value":12}'),
(13, '{"kind":"Fish","Name":"Cat"}', 51, NULL, 'Red', NULL, '{"Red":[13]}', 'Unknown', '{"Light":"Amber","Lights":"[\u0022Red\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung"]', 'Amber', 'Red', 'IPhone', 1, '["Samsung","Nokia"]', NULL, 'Nokia', '["in_transit","it\u0027s \u0022done\u0022, really"]', '{"$type":1,"value":"odd"}'),
(14, '{"kind":"Cat","Mood":"Red","Age":14,"Name":"o\u0027\u0022Fish"}', NULL, '{"$type":"Real","value":2.5}', 'Red', 'note', '{"Red":[14]}', 'Unknown', '{"Light":"Green","Lights":"[\u0022Red\u0022,\u0022Amber\u0022]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:14}"}', '["Samsung","IPhone"]', 'Green', 'Amber', 'Nokia', 0, '["IPhone","Nokia"]', NULL, 'Nokia', '["Unknown","in_transit","it\u0027s \u0022done\u0022, really"]', '{"$type":0,"value":14}'),
(15, '{"kind":"Cat","Mood":"Red","Age":15,"Name":"o\u0027\u0022Fish"}', NULL, NULL, 'Red', NULL, '{"Red":[15]}', 'in_transit', '{"Light":"Red","Lights":"[\u0022Red\u0022,\u0022Amber\u0022,\u0022Green\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung","IPhone","Nokia"]', 'Red', 'Amber', NULL, NULL, '["Samsung","IPhone","Nokia"]', '{"$type":"Circle","Radius":15}', NULL, '["Unknown","in_transit","it\u0027s \u0022done\u0022, really"]', '{"$type":1,"value":"odd"}'),
(16, '{"kind":"Dog","Age":16,"Name":"d"}', 401, '{"$type":"Real","value":2.5}', 'Amber', 'note', '{"Red":[16]}', 'in_transit', '{"Light":"Amber","Lights":"[]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:16}"}', '[]', 'Amber', 'Green', 'Samsung', 0, '[]', '{"$type":"Rectangle","Width":16,"Height":1}', NULL, '[]', '{"$type":0,"value":16}'),
(17, '{"kind":"Dog","Age":17,"Name":"d"}', 401, NULL, 'Amber', NULL, '{"Red":[17]}', 'in_transit', '{"Light":"Green","Lights":"[\u0022Red\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung"]', 'Green', 'Green', 'IPhone', 1, '["Samsung"]', '{"$type":"Empty"}', NULL, '[]', '{"$type":1,"value":"odd"}'),
(18, '{"kind":"Fish","Name":"Cat"}', 10001, '{"$type":"Real","value":2.5}', 'Amber', 'note', '{"Red":[18]}', 'it''s "done", really', '{"Light":"Red","Lights":"[\u0022Red\u0022,\u0022Amber\u0022]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:18}"}', '["Samsung","IPhone"]', 'Red', 'Red', 'Nokia', NULL, '["IPhone"]', NULL, NULL, '["Unknown"]', '{"$type":0,"value":18}'),
(19, '{"kind":"Fish","Name":"Cat"}', 10001, NULL, 'Amber', NULL, '{"Red":[19]}', 'it''s "done", really', '{"Light":"Amber","Lights":"[\u0022Red\u0022,\u0022Amber\u0022,\u0022Green\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung","IPhone","Nokia"]', 'Amber', 'Red', NULL, 1, '["Samsung","IPhone"]', NULL, NULL, '["Unknown"]', '{"$type":1,"value":"odd"}'),
(20, '{"kind":"Cat","Mood":"Red","Age":20,"Name":"o\u0027\u0022Fish"}', 51, '{"$type":"Real","value":2.5}', 'Green', 'note', '{"Red":[20]}', 'it''s "done", really', '{"Light":"Green","Lights":"[]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:20}"}', '[]', 'Green', 'Amber', 'Samsung', 0, '["Nokia"]', '{"$type":"Circle","Radius":20}', 'Samsung', '["in_transit"]', '{"$type":0,"value":20}'),
(21, '{"kind":"Cat","Mood":"Red","Age":21,"Name":"o\u0027\u0022Fish"}', 51, NULL, 'Green', NULL, '{"Red":[21]}', NULL, '{"Light":"Red","Lights":"[\u0022Red\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung"]', 'Red', 'Amber', 'IPhone', NULL, '["Samsung","Nokia"]', '{"$type":"Rectangle","Width":21,"Height":1}', 'Samsung', '["in_transit"]', '{"$type":1,"value":"odd"}'),
(22, '{"kind":"Dog","Age":22,"Name":"d"}', NULL, '{"$type":"Real","value":2.5}', 'Green', 'note', '{"Red":[22]}', NULL, '{"Light":"Amber","Lights":"[\u0022Red\u0022,\u0022Amber\u0022]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:22}"}', '["Samsung","IPhone"]', 'Amber', 'Green', 'Nokia', 0, '["IPhone","Nokia"]', '{"$type":"Empty"}', 'Samsung', '["Unknown","in_transit"]', '{"$type":0,"value":22}'),
(23, '{"kind":"Dog","Age":23,"Name":"d"}', NULL, NULL, 'Green', NULL, '{"Red":[23]}', NULL, '{"Light":"Green","Lights":"[\u0022Red\u0022,\u0022Amber\u0022,\u0022Green\u0022]","Shape":"{\u0022$type\u0022:\u0022Empty\u0022}"}', '["Samsung","IPhone","Nokia"]', 'Green', 'Green', NULL, 1, '["Samsung","IPhone","Nokia"]', NULL, 'Samsung', '["Unknown","in_transit"]', '{"$type":1,"value":"odd"}'),
(24, '{"kind":"Fish","Name":"Cat"}', 401, '{"$type":"Real","value":2.5}', 'Red', 'note', '{"Red":[24]}', 'Unknown', '{"Light":"Red","Lights":"[]","Shape":"{\u0022$type\u0022:\u0022Circle\u0022,\u0022Radius\u0022:24}"}', '[]', 'Red', 'Red', 'Samsung', NULL, '[]', NULL, 'Samsung', '["it\u0027s \u0022done\u0022, really"]', '{"$type":0,"value":24}');
