caveat-lead = Non prouvé :
caveat-body = cette réponse ne peut pas tenir compte de toutes les règles de la journée.
caveat-no-fault = Le planning n'enfreint aucune des règles que je sais vérifier.
caveat-no-option = Je n'ai trouvé aucune modification qui suffise.
caveat-better = Aucune règle que je sais vérifier ne l'empêche : le planning peut sans doute être amélioré.
caveat-equal = Aucune règle que je sais vérifier ne l'empêche : cela revient au même.
caveat-worse = Aucune règle que je sais vérifier ne l'empêche, mais c'est moins bien.
caveat-banner = Aucune réponse n'est prouvée : { $caveats }
