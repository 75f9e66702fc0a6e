-- Work that stays in a finite standard subgroup of an infinite group, which is done in that subgroup.

-- The first factor of `g` is `twin`, which takes no short cut. A bond of 7 makes the numbers slow, so
-- that elements take them too. The closure of the generators has the subgroup built.
CREATE TABLE twins(g, twin, finite, simple);
INSERT INTO twins VALUES
  ('I2(11)xA~1', 'I2(11):general', 'I2(11)', '[s1,s2]'), ('I2(12)x[7,3]', 'I2(12):general', 'I2(12)', '[s1,s2]'),
  ('H3x[7,3]', 'H3:general', 'H3', '[s1,s2,s3]'), ('F4x[7,3]', 'F4:general', 'F4', '[s1,s2,s3,s4]'),
  ('B3xI2(5)x[7,3]', 'B3xI2(5):general', 'B3xI2(5)', '[s1,s2,s3,s4,s5]'),
  ('D5xU3', 'D5:general', 'D5:bourbaki', '[s1,s2,s3,s4,s5]'), ('A4x[7,3]', 'A4:general', 'A4:bourbaki', '[s1,s2,s3,s4]');
SELECT agree(two_closure(g, simple), roots_all(twin), g) FROM twins, generate_series(1, 40); --> ok

CREATE TABLE drawn AS
SELECT g, twin, coxeter_random(finite, value) AS u, coxeter_random(finite, -value) AS w,
       roots_random(finite, 2 + value % 5, value) AS a, roots_random(finite, 8, -value) AS b,
       roots_random(finite, 1, value + 99) ->> 0 AS t, json_array(1 + value % 2) AS i,
       coxeter_random(finite, value, 7) AS x, coxeter_random(finite, -value, value % 4) AS y
FROM twins, generate_series(1, 25);
WITH calls(call) AS (VALUES
  ('coxeter_mul(?1, u, w), coxeter_element(?1, u || '' '' || u), coxeter_inverse(?1, u), coxeter_order(?1, u)'),
  ('coxeter_descents(?1, u), coxeter_descents(?1, u, ''left''), coxeter_longest(?1, i), coxeter_longest(?1, ''[1,2]'')'),
  ('weak_le(?1, u, w), bruhat_le(?1, u, w), weak_join(?1, u, w), weak_meet(?1, u, w)'),
  ('parabolic_proj(?1, u, i), parabolic_coset(?1, u, i), coxeter_element(?1, coxeter_pack(?1, u))'),
  ('inv_set(?1, u), from_inv_set(?1, inv_set(?1, u)), from_inv_set(?1, a), coxeter_reflection(?1, t)'),
  ('roots_set(?1, roots_pack(?1, a)), roots_bounded(?1, a), roots_obstruction(?1, a)'),
  ('two_closure(?1, a), pbr_closure(?1, a), br_closure(?1, a), br_hull(?1, a)'),
  ('two_closure_within(?1, a, b), pbr_closure_within(?1, a, b), br_closure_within(?1, a, b)'),
  ('pbr_witness(?1, b, t), br_witness(?1, b, t), br_witness(?1, a, t)'),
  ('roots_conjugate(?1, u, a), roots_act(?1, u, a), reflection_subgroup(?1, a), coxeter_subgroup(?1, a)'),
  ('root_pairing(?1, t, a ->> 1), inv_sequence(?1, u), is_low(?1, u), coxeter_demazure(?1, u, w)'),
  ('coxeter_word_count(?1, coxeter_demazure(?1, t, ''s1s2'')), coxeter_reflection_length(?1, u)'),
  ('root_dominates(?1, t, t), root_dominates(?1, t, a ->> 1), is_biclosed_within(?1, ''[]'', b)'),
  ('kl_polynomial(?1, ''s2'', x), kl_mu(?1, y, x), r_polynomial(?1, ''s2'', x), r_polynomial(?1, y, x)'),
  ('weak_dot(?1, u), bruhat_dot(?1, w), weak_join_agg(?1, y), weak_meet_agg(?1, coxeter_demazure(?1, x, u))'))
SELECT agree(rows_of(query, g, g), rows_of(query, twin, g), g, query)
FROM twins, (SELECT 'SELECT ' || call || ' FROM drawn WHERE g = ?2' AS query FROM calls);
--> ok

-- Tables keep the order of their rows.
WITH sources(source) AS (VALUES
  ('walk.w, root, direction FROM drawn, weak_covers(?1, u) walk WHERE generator <= 2 AND'),
  ('walk.w, root FROM drawn, weak_joinands(?1, u) walk WHERE'),
  ('walk.w FROM drawn, weak_interval(?1, parabolic_proj(?1, t, i), t) walk WHERE'),
  ('walk.w FROM drawn, bruhat_interval(?1, ''s1'', parabolic_proj(?1, u, ''[1,2]'')) walk WHERE'),
  ('walk.w FROM drawn, weak_interval(?1, ''e'', x) walk WHERE'),
  ('walk.w FROM drawn, weak_interval(?1, y, u) walk WHERE length <= 5 AND'),
  ('walk.w FROM drawn, bruhat_interval(?1, y, x) walk WHERE'),
  ('walk.w FROM drawn, bruhat_interval(?1, y, u) walk WHERE length <= 4 AND'),
  ('word FROM drawn, coxeter_words(?1, x) WHERE'),
  ('source, target, root, is_cover FROM drawn, bruhat_edges(?1, y, x) WHERE drawn.rowid % 5 = 0 AND'),
  ('walk.w, polynomial, mu FROM drawn, kl_basis(?1, x) walk WHERE drawn.rowid % 5 = 0 AND'))
SELECT agree(rows_of(query, g, g), rows_of(query, twin, g), g, query)
FROM twins, (SELECT 'SELECT ' || source || ' drawn.g = ?2' AS query FROM sources);
--> ok

-- Biclosed sets, against the affine code, which a root outside the subgroup brings in.
CREATE TABLE sets AS
SELECT g, outside, inv_set(g, coxeter_random(finite, value)) AS a, inv_set(g, coxeter_random(finite, -value)) AS b
FROM (SELECT 'B3xA~1' AS g, 'B3:bourbaki' AS finite, '[s4]' AS outside), generate_series(1, 60);
SELECT agree(biclosed_join(g, a, b), roots_minus(g, biclosed_join(g, a, b, outside), outside), a, b),
       agree(biclosed_meet(g, a, b), biclosed_meet(g, a, roots_union(g, b, outside)), a, b)
FROM sets;
--> ok|ok
SELECT biclosed_join('B3xA~1', '[s1]', '[s1s2s1]'); --! biclosed_join: '[s1s2s1]' is not biclosed...

-- A path that is no palindrome.
SELECT agree(br_witness('H3x[7,3]', a, t), br_witness('H3:general', a, t)), pbr_witness('H3x[7,3]', a, t) IS NULL,
       br_witness('H3x[7,3]', a, t) NOT NULL
FROM (SELECT '{s1, s2, s2s3s2, s1s3s2s1s3}' AS a, 's1s2s3s2s3s2s1' AS t);
--> ok|1|1

-- Generators that have other numbers in the subgroup, against the oracle. B has roots outside it.
CREATE TABLE parts AS
SELECT g, i, slow_proj(g, slow_random_element(g, 9, value), i) AS u,
       slow_mul(g, coxeter_longest(g, i), slow_proj(g, slow_random_element(g, 9, -value), i)) AS w, slow_roots(g, 5) AS b
FROM (SELECT 'triangle(2,3,7)' AS g, '[2,3]' AS i UNION SELECT '[7,3,5]', '[2,3,4]' UNION SELECT '[7,3,5]', '[1,2,4]'),
     generate_series(1, 12);
SELECT agree(coxeter_mul(g, u, w), slow_mul(g, u, w), g, u, w), agree(inv_set(g, w), slow_inversions(g, w), g, w),
       agree(weak_meet(g, u, w), slow_meet(g, u, w), g, u, w),
       every(slow_is_minimal_bound(g, slow_union(g, inv_set(g, u), inv_set(g, w)), weak_join(g, u, w)), g, u, w),
       agree(coxeter_descents(g, w), slow_right_descents(g, w), g, w),
       agree(parabolic_coset(g, w, '[1,3]'), slow_coset(g, w, '[1,3]'), g, w),
       agree(br_closure_within(g, a, b), slow_union(g, a, slow_br_within(g, a, b)), g, a)
FROM (SELECT *, roots_union(g, inv_set(g, u), json_array('s' || (i ->> 0), 's' || (i ->> 1))) AS a FROM parts);
--> ok|ok|ok|ok|ok|ok|ok

-- The covers above leave the subgroup.
SELECT agree((SELECT json_group_array(w) FROM (SELECT w FROM bruhat_covers(g, parts.u) WHERE direction = 'up' ORDER BY w)),
             (SELECT json_group_array(w) FROM (SELECT w FROM coxeter_elements(g) WHERE length = coxeter_length(g, parts.u) + 1
                                               AND bruhat_le(g, parts.u, w) ORDER BY w)), g, u)
FROM parts;
--> ok
SELECT count(*), sum(direction = 'down') FROM bruhat_covers('triangle(2,3,997)', '(s2s3)^20'); --> 25|2

SELECT br_closure_within('triangle(2,3,7)', '[s2,s3]', '[s1,s1s3s1,s2s1s3s1s2]'); --> ["s2","s3"]
SELECT br_witness('triangle(2,3,7)', '[s2,s3]', 's1s3s1') IS NULL; --> 1

-- Large bonds.
SELECT roots_count(g, br_closure(g, '["s2","s3"]')), roots_count(g, two_closure(g, '["s2","s3"]')),
       coxeter_length(g, weak_join(g, 's2s3', 's3s2s3'))
FROM (SELECT 'triangle(2,3,997)' AS g);
--> 997|997|997
SELECT sorting_word(g, w, 's3s1s2') = sorting_word(g, w, 's1s3s2'), is_sortable(g, w, 's1s2s3'), is_sortable(g, w, 's1s3s2'),
       cambrian_down(g, w, 's3s2s1'), coxeter_word_count(g, w), coxeter_word_count(g, w || ' s2'),
       coxeter_length(g, coxeter_demazure(g, w, 's1')), coxeter_length(g, coxeter_demazure(g, w, w))
FROM (SELECT 'triangle(2,3,997)' AS g, '(s2s3)^498' AS w);
--> 1|1|0|s2|1|2|997|997
SELECT reflection_subgroup(g, inv_set(g, '(s2s3)^200')), coxeter_subgroup(g, '[s2s3s2,s3]'),
       roots_conjugate(g, 's1', '[s3]') = roots_set(g, '[s1s3s1]')
FROM (SELECT 'triangle(2,3,997)' AS g);
--> ["s2","s3"]|[[1,997],[997,1]]|1
SELECT group_concat(w, ' ') FROM weak_interval('triangle(3,3,4)', 'e', '(s3s2)^2');
--> e s2 s2s3 s2s3s2 s2s3s2s3 s3 s3s2 s3s2s3
SELECT count(*), max(length) FROM weak_interval('triangle(2,3,997)', 'e', '(s3s2)^498 s3'); --> 1994|997
SELECT count(*), min(polynomial), max(polynomial) FROM kl_basis('triangle(2,3,997)', '(s3s2)^498'); --> 1992|[1]|[1]
SELECT count(*) FROM bruhat_interval('triangle(2,3,997)', '(s2s3)^200', '(s3s2)^400'); --> 800
SELECT r_polynomial(g, '(s2s3)^200', '(s3s2)^202'), poly_value(r_polynomial(g, 'e', '(s2s3)^498'), -1)
FROM (SELECT 'triangle(2,3,997)' AS g);
--> [1,-2,2,-2,1]|1992
SELECT inv_sequence('triangle(2,3,997)', '(s2s3)^499'); --! inv_sequence: ...letter number 998, s3, makes it shorter...
SELECT roots_count('triangle(2,3,997)', '["s2s3"]'); --! roots_count: ...not a reflection...
SELECT coxeter_length('triangle(2,3,997)', '(s2s3)^50001'); --! coxeter_length: ...more than 100000 letters...

-- More subgroups than are kept, and none kept at all.
CREATE VIEW paths AS
SELECT every(roots_count('A~99', two_closure('A~99', a)) = 36, a)
FROM (SELECT json_group_array('s' || (first.value + k.value)) AS a
      FROM generate_series(0, 90) first, generate_series(0, 7) k GROUP BY first.value);
SELECT * FROM paths; --> ok

-- A table goes on with its subgroup, and with what that remembers, while others push it out.
SELECT agree(polynomial, kl_polynomial('A3:bourbaki', w, 's2s1s3s2'), w),
       every((SELECT count(two_closure(g, json_array('s' || (value + 4), 's' || (value + 5), 's' || (length + 5)))) FROM generate_series(1, 45)) = 45)
FROM (SELECT 'A50xI2(97)xA~1' AS g), kl_basis(g, 's2s1s3s2');
--> ok|ok
PRAGMA soft_heap_limit = 1; --> 1
SELECT * FROM paths; --> ok
