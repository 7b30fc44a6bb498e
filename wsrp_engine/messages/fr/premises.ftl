premise-name-the-task = Précisez la tâche à déplacer.
premise-itself = On ne peut pas situer { $task } par rapport à elle-même : nommez une autre tâche.
premise-dropped-anchor = { $task } sortirait de la tournée, et ne peut donc pas servir de repère.
premise-absent = { $who } ne travaille pas aujourd’hui.
premise-time-passed = Il est { $now } : cette heure est passée.
premise-direction = Seule une tâche de la tournée peut y venir { $direction ->
        [earlier] plus tôt
       *[later] plus tard
    } : indiquez la tâche qu’elle doit suivre, ou une heure.
premise-undone = { $task } n’est pas au planning.
premise-not-theirs-undone = { $who } ne fait pas { $task }, qui n’est pas au planning.
premise-not-theirs = { $who } ne fait pas { $task } : c’est { $owner } qui s’en charge.
premise-began = { $task } a commencé à { $start } avec { $who }, et ne change donc plus.
premise-pinned = { $task } est figée à { $start } avec { $who }, et ne change donc pas.
premise-done-already = { $task } est déjà au planning, avec { $who }.
premise-empty-plan = Personne n'a de tâche dans ce planning.
premise-no-employee = Personne ne s’appelle { $name } dans cette journée.
premise-no-task = La journée n’a pas de tâche { $name }.
premise-does-both = { $who } fait à la fois { $first } et { $second }.
premise-route-broken = La tournée { ELIDE("de", $who) } enfreint les règles quelle que soit l’heure { ELIDE("de", $task) }.
premise-route-broken-by = La tournée { ELIDE("de", $who) } enfreint les règles quelle que soit l’heure { ELIDE("de", $task) } : { $fault }.
premise-day-begun = La journée { ELIDE("de", $who) } a commencé : son début ne change plus. Pour un retard, dites combien de minutes de retard a { $who }.
premise-no-clock = Dites d’abord quelle heure il est : l’avancement se mesure par rapport à l’heure.
premise-not-yet = Il n’est que { $now } : { $task } ne peut pas s’être terminée à { $time }.
premise-too-soon = { $task } ne peut pas s’être terminée à { $time } : d’après le planning, { $who } n’y est pas avant { $start }. Dites d’abord quand les visites précédentes se sont terminées.

no-way-nobody-works = Personne ne travaille aujourd’hui.
no-way-all-done = Toutes les tâches sont déjà au planning.
no-way-no-route = Aucune tournée ne s’y prête.
no-way-route = la tournée { ELIDE("de", $who) } est { $tasks }
no-way-route-held = la tournée { ELIDE("de", $who) } est { $tasks } (sans pouvoir déplacer { $held })
no-way-idle = { $who } n’a aucune tâche aujourd’hui.
no-way-only-task = { $task } est la seule tâche { ELIDE("de", $who) } : il n’y a pas d’autre ordre.
no-way-last = { $task } est déjà la dernière tâche { ELIDE("de", $who) }.
no-way-first = { $task } est déjà la première tâche { ELIDE("de", $who) }.
no-way-order = Il n’y a pas d’autre ordre : { $route }.
no-way-nothing-to-drop = Aucune tâche ne peut être retirée : { $route }.
no-way-position = Cette position n’existe pas : { $route }.
no-way-shipment = Cette position n’existe pas, car un enlèvement précède sa livraison : { $route }.
