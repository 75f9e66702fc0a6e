-- Roots that an infinite group has printed or read before, and words that need no tokenizer.

-- A space sends a value the long way. Each set is read both before and after it has been printed.
CREATE TABLE drawn AS
SELECT g, w, (SELECT json_group_array(coxeter_word(g, value)) FROM json_each(slow_inversions(g, w))) AS a
FROM (SELECT column1 AS g, slow_random_element(column1, 12, value) AS w
      FROM (VALUES ('A~2'), ('A~11'), ('[5,3,5]'), ('triangle(2,3,7)'), ('B3:general')), generate_series(1, 15));
SELECT agree(roots_pack(g, a), roots_pack(g, ' ' || a), g, a), agree(inv_set(g, w), a, g, w),
       agree(roots_pack(g, a), roots_pack(g, ' ' || a), g, a),
       agree(coxeter_reflection(g, a ->> '$[#-1]'), a ->> '$[#-1]', g, a),
       agree(coxeter_element(g, replace(hex(zeroblob(50)), '00', w)), coxeter_element(g, '(' || w || ')^50'), g, w)
FROM drawn WHERE w <> 'e';
--> ok|ok|ok|ok|ok

-- A word that is not canonical is not printed again.
SELECT roots_set('A~3', '["s2s1s2","s3","s1s2s1","s0s0s3"]'), roots_set('A~3', '["s2s1s2"]'); --> ["s3","s1s2s1"]|["s1s2s1"]

-- Each form has its own texts.
SELECT roots_format('A~1', '["s0s1s0"]', column1) FROM (VALUES ('vectors'), ('latex'), ('words'), ('vectors'));
--> [[2,1]]
--> \{s_{0}s_{1}s_{0}\}
--> ["s0s1s0"]
--> [[2,1]]

-- The same text is another root under other numbers.
SELECT root_coordinates('[[1,0],[0,1]]', 's1'), root_coordinates('[[1,0],[0,1]]:from0', 's1'); --> [1,0]|[0,1]

SELECT roots_set('A~3', '["s3","s1s2"]'); --! roots_set: ...'s1s2' is not a root...
SELECT roots_set('A~3', '["s3","s4"]'); --! roots_set: ...'s4' is not a root...
SELECT roots_set('A~3', '["s3","s3]'); --! roots_set: ...
SELECT roots_set('A~3', '["s3"]]'); --! roots_set: ...
SELECT roots_set('A~3', '["s3",]'), roots_set('A~3', '["s3","s3+"]'); --> ["s3"]|["s3+"]
SELECT coxeter_element('A~11', 's11s10s1s0'); --> s1s11s0s10
SELECT coxeter_element('A~11', 's11s01'); --! coxeter_element: ...could be one generator or two
SELECT coxeter_element('A~11', 's11s12'); --! coxeter_element: ...its generators are s0..s11...

-- More roots than are remembered, and enough for a fresh start.
SELECT roots_count(g, a), from_inv_set(g, a) = coxeter_element(g, w), a = inv_set(g, w)
FROM (SELECT g, w, inv_set(g, w) AS a FROM (SELECT 'A~1' AS g, '(s0s1)^1100' AS w));
--> 2200|1|1
