-- What commit 7dc6b5d wrote for StoreContext.Rows(). Never change it: later releases must open it.
CREATE TABLE "Sales" (
    "Id" integer NOT NULL,
    "Light" text NOT NULL,
    "Phone" text,
    "ByCode" integer,
    "Delivery" text,
    "Seen" jsonb NOT NULL,
    "Steps" jsonb NOT NULL,
    "Counts" jsonb NOT NULL,
    "History" text[] NOT NULL,
    "Shape" jsonb,
    "Animal" jsonb NOT NULL,
    "Token" jsonb NOT NULL,
    "Cell" jsonb,
    "Rating" integer,
    "Spare" text,
    "Owned_Light" text NOT NULL,
    "Complex_Light" text NOT NULL,
    "Complex_Note" text,
    "Document" jsonb NOT NULL,
    CONSTRAINT "PK_Sales" PRIMARY KEY ("Id")
);


CREATE TABLE "Signals" (
    "Id" text NOT NULL,
    "Meaning" text NOT NULL,
    CONSTRAINT "PK_Signals" PRIMARY KEY ("Id")
);

INSERT INTO "Sales" ("Id", "Animal", "ByCode", "Cell", "Complex_Light", "Complex_Note", "Counts", "Delivery", "Document", "History", "Light", "Owned_Light", "Phone", "Rating", "Seen", "Shape", "Spare", "Steps", "Token") VALUES
('1', '{"Name": "Cat", "kind": "Fish"}', '401', NULL, 'Red', NULL, '{"Red": [1]}', 'Unknown', E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\"]"}', '{Samsung}', 'Amber', 'Red', 'IPhone', '1', '["Samsung"]', '{"$type": "Rectangle", "Width": 1, "Height": 1}', 'Samsung', '[]', '{"$type": 1, "value": "odd"}'),
('2', E'{"Age": 2, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', '10001', '{"$type": "Real", "value": 2.5}', 'Red', 'note', '{"Red": [2]}', 'Unknown', E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":2}", "Lights": "[\\"Red\\",\\"Amber\\"]"}', '{Samsung,IPhone}', 'Green', 'Amber', 'Nokia', '0', '["IPhone"]', '{"$type": "Empty"}', 'Samsung', '["Unknown"]', '{"$type": 0, "value": 2}'),
('3', E'{"Age": 3, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', '10001', NULL, 'Red', NULL, '{"Red": [3]}', 'in_transit', E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\",\\"Amber\\",\\"Green\\"]"}', '{Samsung,IPhone,Nokia}', 'Red', 'Amber', NULL, NULL, '["Samsung", "IPhone"]', NULL, 'Samsung', '["Unknown"]', '{"$type": 1, "value": "odd"}'),
('4', '{"Age": 4, "Name": "d", "kind": "Dog"}', '51', '{"$type": "Real", "value": 2.5}', 'Amber', 'note', '{"Red": [4]}', 'in_transit', E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":4}", "Lights": "[]"}', '{}', 'Amber', 'Green', 'Samsung', '0', '["Nokia"]', NULL, 'Samsung', '["in_transit"]', '{"$type": 0, "value": 4}'),
('5', '{"Age": 5, "Name": "d", "kind": "Dog"}', '51', NULL, 'Amber', NULL, '{"Red": [5]}', 'in_transit', E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\"]"}', '{Samsung}', 'Green', 'Green', 'IPhone', '1', '["Samsung", "Nokia"]', '{"$type": "Circle", "Radius": 5}', 'IPhone', '["in_transit"]', '{"$type": 1, "value": "odd"}'),
('6', '{"Name": "Cat", "kind": "Fish"}', NULL, '{"$type": "Real", "value": 2.5}', 'Amber', 'note', '{"Red": [6]}', 'it''s "done", really', E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":6}", "Lights": "[\\"Red\\",\\"Amber\\"]"}', '{Samsung,IPhone}', 'Red', 'Red', 'Nokia', NULL, '["IPhone", "Nokia"]', '{"$type": "Rectangle", "Width": 6, "Height": 1}', 'IPhone', '["Unknown", "in_transit"]', '{"$type": 0, "value": 6}'),
('7', '{"Name": "Cat", "kind": "Fish"}', NULL, NULL, 'Amber', NULL, '{"Red": [7]}', 'it''s "done", really', E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\",\\"Amber\\",\\"Green\\"]"}', '{Samsung,IPhone,Nokia}', 'Amber', 'Red', NULL, '1', '["Samsung", "IPhone", "Nokia"]', '{"$type": "Empty"}', 'IPhone', '["Unknown", "in_transit"]', '{"$type": 1, "value": "odd"}'),
('8', E'{"Age": 8, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', '401', '{"$type": "Real", "value": 2.5}', 'Green', 'note', '{"Red": [8]}', 'it''s "done", really', E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":8}", "Lights": "[]"}', '{}', 'Green', 'Amber', 'Samsung', '0', '[]', NULL, 'IPhone', E'["it''s \\"done\\", really"]', '{"$type": 0, "value": 8}'),
('9', E'{"Age": 9, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', '401', NULL, 'Green', NULL, '{"Red": [9]}', NULL, E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\"]"}', '{Samsung}', 'Red', 'Amber', 'IPhone', NULL, '["Samsung"]', NULL, 'IPhone', E'["it''s \\"done\\", really"]', '{"$type": 1, "value": "odd"}'),
('10', '{"Age": 10, "Name": "d", "kind": "Dog"}', '10001', '{"$type": "Real", "value": 2.5}', 'Green', 'note', '{"Red": [10]}', NULL, E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":10}", "Lights": "[\\"Red\\",\\"Amber\\"]"}', '{Samsung,IPhone}', 'Amber', 'Green', 'Nokia', '0', '["IPhone"]', '{"$type": "Circle", "Radius": 10}', 'Nokia', E'["Unknown", "it''s \\"done\\", really"]', '{"$type": 0, "value": 10}'),
('11', '{"Age": 11, "Name": "d", "kind": "Dog"}', '10001', NULL, 'Green', NULL, '{"Red": [11]}', NULL, E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\",\\"Amber\\",\\"Green\\"]"}', '{Samsung,IPhone,Nokia}', 'Green', 'Green', NULL, '1', '["Samsung", "IPhone"]', '{"$type": "Rectangle", "Width": 11, "Height": 1}', 'Nokia', E'["Unknown", "it''s \\"done\\", really"]', '{"$type": 1, "value": "odd"}'),
('12', '{"Name": "Cat", "kind": "Fish"}', '51', '{"$type": "Real", "value": 2.5}', 'Red', 'note', '{"Red": [12]}', 'Unknown', E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":12}", "Lights": "[]"}', '{}', 'Red', 'Red', 'Samsung', NULL, '["Nokia"]', '{"$type": "Empty"}', 'Nokia', E'["in_transit", "it''s \\"done\\", really"]', '{"$type": 0, "value": 12}'),
('13', '{"Name": "Cat", "kind": "Fish"}', '51', NULL, 'Red', NULL, '{"Red": [13]}', 'Unknown', E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\"]"}', '{Samsung}', 'Amber', 'Red', 'IPhone', '1', '["Samsung", "Nokia"]', NULL, 'Nokia', E'["in_transit", "it''s \\"done\\", really"]', '{"$type": 1, "value": "odd"}'),
('14', E'{"Age": 14, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', NULL, '{"$type": "Real", "value": 2.5}', 'Red', 'note', '{"Red": [14]}', 'Unknown', E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":14}", "Lights": "[\\"Red\\",\\"Amber\\"]"}', '{Samsung,IPhone}', 'Green', 'Amber', 'Nokia', '0', '["IPhone", "Nokia"]', NULL, 'Nokia', E'["Unknown", "in_transit", "it''s \\"done\\", really"]', '{"$type": 0, "value": 14}'),
('15', E'{"Age": 15, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', NULL, NULL, 'Red', NULL, '{"Red": [15]}', 'in_transit', E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\",\\"Amber\\",\\"Green\\"]"}', '{Samsung,IPhone,Nokia}', 'Red', 'Amber', NULL, NULL, '["Samsung", "IPhone", "Nokia"]', '{"$type": "Circle", "Radius": 15}', NULL, E'["Unknown", "in_transit", "it''s \\"done\\", really"]', '{"$type": 1, "value": "odd"}'),
('16', '{"Age": 16, "Name": "d", "kind": "Dog"}', '401', '{"$type": "Real", "value": 2.5}', 'Amber', 'note', '{"Red": [16]}', 'in_transit', E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":16}", "Lights": "[]"}', '{}', 'Amber', 'Green', 'Samsung', '0', '[]', '{"$type": "Rectangle", "Width": 16, "Height": 1}', NULL, '[]', '{"$type": 0, "value": 16}'),
('17', '{"Age": 17, "Name": "d", "kind": "Dog"}', '401', NULL, 'Amber', NULL, '{"Red": [17]}', 'in_transit', E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\"]"}', '{Samsung}', 'Green', 'Green', 'IPhone', '1', '["Samsung"]', '{"$type": "Empty"}', NULL, '[]', '{"$type": 1, "value": "odd"}'),
('18', '{"Name": "Cat", "kind": "Fish"}', '10001', '{"$type": "Real", "value": 2.5}', 'Amber', 'note', '{"Red": [18]}', 'it''s "done", really', E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":18}", "Lights": "[\\"Red\\",\\"Amber\\"]"}', '{Samsung,IPhone}', 'Red', 'Red', 'Nokia', NULL, '["IPhone"]', NULL, NULL, '["Unknown"]', '{"$type": 0, "value": 18}'),
('19', '{"Name": "Cat", "kind": "Fish"}', '10001', NULL, 'Amber', NULL, '{"Red": [19]}', 'it''s "done", really', E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\",\\"Amber\\",\\"Green\\"]"}', '{Samsung,IPhone,Nokia}', 'Amber', 'Red', NULL, '1', '["Samsung", "IPhone"]', NULL, NULL, '["Unknown"]', '{"$type": 1, "value": "odd"}'),
('20', E'{"Age": 20, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', '51', '{"$type": "Real", "value": 2.5}', 'Green', 'note', '{"Red": [20]}', 'it''s "done", really', E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":20}", "Lights": "[]"}', '{}', 'Green', 'Amber', 'Samsung', '0', '["Nokia"]', '{"$type": "Circle", "Radius": 20}', 'Samsung', '["in_transit"]', '{"$type": 0, "value": 20}'),
('21', E'{"Age": 21, "Mood": "Red", "Name": "o''\\"Fish", "kind": "Cat"}', '51', NULL, 'Green', NULL, '{"Red": [21]}', NULL, E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\"]"}', '{Samsung}', 'Red', 'Amber', 'IPhone', NULL, '["Samsung", "Nokia"]', '{"$type": "Rectangle", "Width": 21, "Height": 1}', 'Samsung', '["in_transit"]', '{"$type": 1, "value": "odd"}'),
('22', '{"Age": 22, "Name": "d", "kind": "Dog"}', NULL, '{"$type": "Real", "value": 2.5}', 'Green', 'note', '{"Red": [22]}', NULL, E'{"Light": "Amber", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":22}", "Lights": "[\\"Red\\",\\"Amber\\"]"}', '{Samsung,IPhone}', 'Amber', 'Green', 'Nokia', '0', '["IPhone", "Nokia"]', '{"$type": "Empty"}', 'Samsung', '["Unknown", "in_transit"]', '{"$type": 0, "value": 22}'),
('23', '{"Age": 23, "Name": "d", "kind": "Dog"}', NULL, NULL, 'Green', NULL, '{"Red": [23]}', NULL, E'{"Light": "Green", "Shape": "{\\"$type\\":\\"Empty\\"}", "Lights": "[\\"Red\\",\\"Amber\\",\\"Green\\"]"}', '{Samsung,IPhone,Nokia}', 'Green', 'Green', NULL, '1', '["Samsung", "IPhone", "Nokia"]', NULL, 'Samsung', '["Unknown", "in_transit"]', '{"$type": 1, "value": "odd"}'),
('24', '{"Name": "Cat", "kind": "Fish"}', '401', '{"$type": "Real", "value": 2.5}', 'Red', 'note', '{"Red": [24]}', 'Unknown', E'{"Light": "Red", "Shape": "{\\"$type\\":\\"Circle\\",\\"Radius\\":24}", "Lights": "[]"}', '{}', 'Red', 'Red', 'Samsung', NULL, '[]', NULL, 'Samsung', E'["it''s \\"done\\", really"]', '{"$type": 0, "value": 24}');
