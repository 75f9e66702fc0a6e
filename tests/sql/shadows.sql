-- Small roots, low elements and Garside shadows.
.read tests/sql/shared/infinite-groups.sql
.import --csv tests/data/shadows.csv reference

SELECT agree(json_array(small, small_1 + 0, low + 0, low_1 + 0, shadow + 0),
             json_array((SELECT json_group_array(root) || '' FROM small_roots(g, 0)) || '', (SELECT count(*) FROM small_roots(g, 1)),
                        (SELECT count(*) FROM low_elements(g, 0)), (SELECT count(*) FROM low_elements(g, 1)),
                        (SELECT count(*) FROM garside_shadow(g, '[]'))), g), count(*)
FROM reference;
--> ok|14
SELECT agree((SELECT count(*) FROM garside_shadow(column1, '[]')), column2, column1)
FROM (VALUES ('A~2', 16), ('C~2', 24), ('G~2', 41), ('B~3', 315), ('C~3', 317), ('D~4', 2400), ('B~4', 5789), ('C~4', 5860),
             ('F~4', 22428), ('D~5', 58965), ('[3,7]', 35), ('[4,5]', 25), ('G~2:chevie', 41), ('C~2xH3xA~1', 24 * 120 * 3),
             ('A0', 1), ('B4', 384), ('B4:general', 384), ('I2(9)xA2', 108));
--> ok

-- An affine group has (m + 1) h n small roots, and ((m + 1) h + 1)^n low elements.
SELECT agree(json_array((SELECT count(*) FROM small_roots(column1, value)), (SELECT count(*) FROM low_elements(column1, value))),
             json_array((value + 1) * column2 * column3, CAST(pow((value + 1) * column2 + 1, column3) AS INTEGER)), column1, value)
FROM (VALUES ('A~1', 2, 1), ('A~2', 3, 2), ('C~2', 4, 2), ('G~2', 6, 2), ('B~3', 6, 3), ('A~3:chevie', 4, 3)), generate_series(0, 3);
--> ok

-- Against the oracle. The small roots are rows of coxeter_roots, but for their positions.
CREATE TABLE some_groups AS SELECT * FROM infinite_groups WHERE coxeter_rank(g) < 6;
CREATE TABLE short_roots AS
SELECT g, root, reflection, length, vector, slow_dominated(g, root) AS dominated FROM some_groups, coxeter_roots(g) WHERE length <= radius + 2;
SELECT agree(rows_of('SELECT root, reflection, length, vector FROM small_roots(?1, ?2) WHERE length <= ?3', g, value, radius + 2),
             rows_of('SELECT root, reflection, length, vector FROM short_roots WHERE g = ?1 AND dominated <= ?2', g, value), g, value)
FROM some_groups, generate_series(0, 2);
--> ok
CREATE TABLE lowness AS
SELECT g, w, slow_lowness(g, w) AS m FROM (SELECT g, slow_random_element(g, 1 + value * 3 % (reach / 2), value) AS w FROM infinite_groups, generate_series(1, 4));
SELECT every(is_low(g, w, m) AND is_low(g, w, max(m - 1, 0)) = (m = 0) AND is_low(g, w) = (m = 0), g, w), max(m) > 5 FROM lowness; --> ok|1
SELECT agree(rows_of('SELECT w FROM low_elements(?1, ?2) WHERE length <= ?3 ORDER BY w', g, value, radius),
             rows_of('SELECT w FROM coxeter_elements(?1) WHERE length <= ?3 AND is_low(?1, w, ?2) ORDER BY w', g, value, radius), g, value)
FROM some_groups, generate_series(0, 1);
--> ok

CREATE TABLE lists AS
SELECT column1 AS g, column2 AS radius,
       iif(value, json_array(slow_random_element(column1, value + 2, value), slow_random_element(column1, 3, -value)), '[]') AS list
FROM (VALUES ('A~1', 8), ('A~2', 14), ('C~2', 17), ('U3', 6), ('[4,5]', 12), ('triangle(3,0,4)', 9), ('A~1xA1', 8), ('B2:general', 4)), generate_series(0, 3);
SELECT agree((SELECT json_group_array(w) FROM (SELECT w FROM garside_shadow(g, list) ORDER BY length, w)), slow_shadow_within(g, list, radius), g, list)
FROM lists;
--> ok

-- In U3 only comparable elements have a join. So a shadow has just the suffixes, here with many walls.
SELECT count(*) = (1 + 50 + 2) * 41 FROM garside_shadow('G~2xU3', json_array(replace(replace(replace(coxeter_random('U3', 1, 50), 1, 4), 2, 5), 3, 6))); --> 1

-- The projection is the join of the prefixes in the shadow.
CREATE TABLE members AS SELECT g, list, w AS x, length FROM lists, garside_shadow(g, list);
SELECT agree(garside_proj(g, w, list), (SELECT weak_join_agg(g, iif(weak_le(g, x, w), x, 'e')) FROM members m WHERE (m.g, m.list) = (d.g, d.list)), g, list, w)
FROM (SELECT g, list, coxeter_random(g, value, iif(g = 'B2:general', 3, 2 * value)) AS w FROM lists, generate_series(1, 8)) d;
--> ok
SELECT agree(garside_proj(g, x, list), x, g, list, x) FROM members; --> ok
SELECT garside_proj('A~2', '(s0s1s2)^30000', '[]'), garside_proj('E8', 's2s1', '[]'), typeof(garside_proj('U3', coxeter_pack('U3', 's1s2'), '[]'));
--> s0s1|s1s2|blob
-- A finite factor is kept whole, however large.
SELECT garside_proj('A40xA~1', 's1s2s3s41s42', '["s42s41s7"]'), garside_proj('A40xA~1', 's1s2s3s42s41s42', '["s42s41s7"]');
--> s1s2s3s41|s1s2s3s42s41

-- Two theorems of Dyer and Hohlweg: the smallest shadow is among the low elements, and those are a shadow.
SELECT every(is_low(g, packed), g, w) FROM (SELECT g FROM some_groups WHERE coxeter_rank(g) < 5), garside_shadow(g, '[]'); --> ok
SELECT agree((SELECT count(*) FROM garside_shadow(g, (SELECT json_group_array(w) FROM low_elements(g, 1)))), low_1 + 0, g) FROM reference; --> ok

-- Look-ups and bounds give the rows of the plain scan.
SELECT agree(rows_of(printf('SELECT position, length FROM %s WHERE %s', t.column1, c.column1)),
             rows_of(printf('SELECT position, length FROM %s WHERE +%s', t.column1, c.column1)), t.column1, c.column1)
FROM (VALUES ('small_roots(''G~2'', 1)'), ('small_roots(''B3'', 0)'), ('low_elements(''G~2'', 0)'), ('low_elements(''B3'', 0)'),
             ('garside_shadow(''G~2'', ''[]'')'), ('garside_shadow(''H3'', ''[]'')')) t,
     (VALUES ('length <= 3'), ('length < 0'), ('length = 5'), ('length > 5'), ('position = 7'), ('position BETWEEN 3 AND 5')) c;
--> ok
SELECT agree(rows_of(printf('SELECT w FROM %s WHERE length <= %d', column1, value)), rows_of(printf('SELECT w FROM %s WHERE +length <= %d', column1, value)))
FROM (VALUES ('low_elements(''B3'', 0)'), ('low_elements(''C~2'', 0)'), ('garside_shadow(''C~2'', ''[]'')')), generate_series(-1, 4);
--> ok
SELECT sum(EXISTS (SELECT 1 FROM low_elements('G~2', 0) WHERE w = e.w)), sum(EXISTS (SELECT 1 FROM garside_shadow('G~2', '[]') WHERE packed = e.packed))
FROM coxeter_elements('G~2') e WHERE length <= 20;
--> 49|41
SELECT group_concat(w, ' ') FROM low_elements('A~1', 1); --> e s0 s1s0 s1 s0s1
SELECT count(*) FROM low_elements('E8', 0) WHERE length <= 2; --> 44
SELECT count(*) FROM small_roots('A~1', 1e15) WHERE length < 10; --> 10
SELECT count(*), is_low('U3', '(s1s2s3)^50', 9e15), is_low('[3,7]', '(s1s2s3)^3000') FROM small_roots('B3', 1e15); --> 9|1|0

SELECT * FROM small_roots('A~2', -1); --! small_roots: '-1' is not a valid m: it counts roots, and cannot be negative
SELECT * FROM low_elements('A2', -1); --! low_elements: '-1' is not a valid m...
SELECT is_low('A~2', 'e', -1); --! is_low: '-1' is not a valid m...
SELECT is_low('A~2', 'e', 0.5); --! is_low: '0.5' is not an integer...
SELECT * FROM low_elements('A~2', 50000); --! low_elements: '50000' is not a valid m: it is over the limit of 49999 for a whole table

-- A list may have its items in any spelling.
SELECT agree(rows_of('SELECT w FROM garside_shadow(''A~2'', ?1) ORDER BY w', column1),
             rows_of('SELECT w FROM garside_shadow(''A~2'', ''["s0s1s2s0"]'') ORDER BY w'), column1)
FROM (VALUES ('s0s1s2s0'), (' s0 s1 s2 s0, e '), ('{s_0 s_1 s_2 s_0}'), ('[''s0*s1*s2*s0'', ''1'']'), ('[[0,1,2,0], [1]]'), ('["[0, 1, 2, 0]"]'),
             ('["s\u2080s\u2081s\u2082s\u2080"]'), ('["\ud835\udc600 s1s2s0"]'), (json_array('s_0 \cdot s_1s_2s_0' || char(10))), ('["s_0 \cdot s_1s_2s_0",]'),
             (char(0xfeff) || '["s0s1s2s0","s0s1s2s0"]'), (json_array(coxeter_format('A~2', 's0s1s2s0', 'window'))));
--> ok
SELECT garside_proj('S4', 's1', column1) FROM (VALUES ('[2143, 4321]'), (2143), ('(1 2)(3 4), (1,3)')) GROUP BY 1; --> [2,1,3,4]
SELECT garside_proj('A~2', 'e', '["s1","s4"]');
--! garside_proj: '["s1","s4"]' is not a list of elements of A~2: 's4' is not an element: its generators are s0..s2...
SELECT * FROM garside_shadow('A2', '["s3"]'); --! garside_shadow: ... 's3' is not an element...
SELECT * FROM garside_shadow('U3', '[1,2]'); --! garside_shadow: ... it is one element (for a list of it, use json_array)
SELECT * FROM garside_shadow('U3', json_array('s1', NULL)); --! garside_shadow: ... an item is NULL
SELECT * FROM garside_shadow('U3', '[s1,,s2]'); --! garside_shadow: ... an item is missing before a comma
SELECT every(error_of('SELECT garside_proj(''U3'', ''e'', ?1)', column1) LIKE '% several elements or their product %', column1)
FROM (VALUES ('s1s2 s2s3'), ('s1 s2'), ('[s1 s2]'), ('e s1'), ('s1' || char(10) || 's2'));
--> ok
SELECT agree(congruence_join('H3', column1), '["s1","s2"]', column1)
FROM (VALUES ('\{s_1, s_2\}'), ('$\{ s_{1}, s_{2} \}$'), ('(''s1'', ''s2'')'), ('("s2","s1",)'));
--> ok
SELECT agree(congruence_join('H3', column1), '[]', column1) FROM (VALUES ('∅'), ('$\emptyset$'), ('set()'), ('()'), ('\{\}')); --> ok
SELECT congruence_join('H3', column1) FROM (VALUES ('["s1 s2"]'), ('s1 * s2'), ('$s_1 s_2$')) GROUP BY 1; --> ["s1s2"]
SELECT * FROM garside_shadow('U3', '["s1"'); --! garside_shadow: ... is not closed
SELECT * FROM garside_shadow('U3', '["\ud835"]'); --! garside_shadow: ... it is not valid UTF-8

-- What is remembered of a list changes no answer.
SELECT garside_proj('B3', 'e', '["s1*s2"]'); --> [1,2,3]
SELECT garside_proj('[''B'', 3]', 'e', '["s1*s2"]'); --! garside_proj: ... as Sage prints them...
PRAGMA soft_heap_limit = 1; --> 1
SELECT agree(garside_proj(g, x, list || ' '), x, g, list, x) FROM members WHERE length = 4; --> ok
PRAGMA soft_heap_limit = 0; --> 0

SELECT * FROM garside_shadow('E~8', '[]'); --! garside_shadow: 'E~8' is not small enough for a shadow: ... memory, and that is past the limit
SELECT every(error_of('SELECT garside_proj(?1, ''e'', ''[]'')', column1) LIKE '% is not small enough for a shadow%', column1)
FROM (VALUES ('A~17'), ('A~99'), ('B~12'), ('C~12:chevie'), ('D~12'), ('E10'), ('U3xE~8'));
--> ok
SELECT garside_proj('E8xU3', 's1s9s10', '[]'), count(*) FROM garside_shadow('U100', '[]'); --> s1s9|101
-- The message names the table however little room is left when the limit is met.
PRAGMA hard_heap_limit = 6800000; --> 6800000
SELECT count(*) FROM garside_shadow('A~15', '[]'); --! garside_shadow: out of memory...
PRAGMA hard_heap_limit = 6000000; --> 6000000
SELECT count(*) FROM garside_shadow('A~15', '[]'); --! garside_shadow: out of memory...
PRAGMA hard_heap_limit = 3000000; --> 3000000
SELECT count(*) FROM garside_shadow('A~15', '[]'); --! garside_shadow: out of memory...
SELECT count(*) FROM garside_shadow('A~3', '[]'); --> 125
