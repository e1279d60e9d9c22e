"""What customers call the columns and their keywords, in English, German, Italian and French.

Every field's name and its label in each language are known without being listed here. Case, accents, punctuation and
small words such as "de" or "della" do not count.
"""

HEADINGS = {
    "tag": "tag, tag no, reference, ref, item, item no, position, pos, pos no, no, id, drive id, drive no, drive name,"
    " name, description, designation, equipment, nr, lfd nr, pos nr, referenz, antrieb, bezeichnung, benennung,"
    " beschreibung, kennzeichen, riferimento, rif, posizione, sigla, nome, descrizione, azionamento, repère, poste,"
    " nom, entraînement",
    "quantity": "qty, pcs, pieces, menge, anzahl, stück, stückzahl, stk, quantità, qtà, pezzi, quantité, qté, nombre",
    "function": "unit type, type of unit, funktion, geräteart, funzione, tipo di unità, fonction, type d'appareil",
    "machine_type": "machine, application, maschine, maschinentyp, anwendung, macchina, tipo di macchina,"
    " applicazione, type de machine",
    "load_type": "type of load, lastart, art der last, tipo di carico, type de charge",
    "lifting": "hoist, hoisting, lifting load, lifted load, lifting duty, lifts a load, heben, hublast, hubwerk,"
    " hubantrieb, hubbetrieb, sollevamento, carico sollevato, levage, charge levée",
    "hold_on_power_failure": "fail safe, halten bei stromausfall, tenuta senza corrente, maintien hors tension",
    "engagement": "schaltart, innesto, enclenchement",
    "driver": "prime mover, drive type, antriebsart, antriebsmaschine, tipo di motore, motorizzazione,"
    " type de moteur, motorisation",
    "power": "rated power, nominal power, drive power, leistung, motorleistung, nennleistung, antriebsleistung,"
    " potenza, potenza motore, potenza nominale, puissance, puissance moteur, puissance nominale",
    "motor_torque": "drive torque, motormoment, motordrehmoment, antriebsmoment, antriebsdrehmoment, coppia motore,"
    " coppia motrice, couple moteur",
    "load_torque": "resisting torque, lastmoment, lastdrehmoment, coppia di carico, coppia resistente,"
    " couple de charge, couple résistant",
    "inertia": "moment of inertia, mass moment of inertia, load inertia, wk2, wr2, trägheit, trägheitsmoment,"
    " massenträgheit, massenträgheitsmoment, inerzia, momento d'inerzia, inertie, moment d'inertie",
    "gd2": "pd2, flywheel effect, schwungmoment",
    "inertia_torque": "acceleration torque, beschleunigungsmoment, coppia di accelerazione, coppia d'inerzia,"
    " couple d'accélération, couple d'inertie",
    "service_factor": "safety factor, betriebsfaktor, sicherheitsfaktor, fattore di servizio, fattore di sicurezza,"
    " facteur de service, coefficient de sécurité, facteur de sécurité",
    "slip_torque_max": "slip torque, max slip torque, rutschmoment, max rutschmoment, rutschmoment max,"
    " coppia di slittamento, coppia di slittamento max, couple de glissement, couple de glissement max",
    "slip_torque_min": "min slip torque, min rutschmoment, rutschmoment min, coppia di slittamento min,"
    " couple de glissement min",
    "speed": "shaft speed, motor speed, rotational speed, running speed, rated speed, max speed, speed max, drehzahl,"
    " motordrehzahl, nenndrehzahl, betriebsdrehzahl, max drehzahl, drehzahl max, velocità, velocità di rotazione,"
    " velocità motore, velocità max, giri, giri motore, numero di giri, regime, vitesse, vitesse de rotation,"
    " vitesse moteur, vitesse max",
    "speed_min": "min speed, minimum speed, min drehzahl, drehzahl min, mindestdrehzahl, velocità minima,"
    " velocità min, vitesse minimale, vitesse min, vitesse mini",
    "engagement_speed": "schaltdrehzahl, velocità di innesto, vitesse d'enclenchement, vitesse d'embrayage",
    "overspeed": "überdrehzahl, sovravelocità, velocità di fuga, survitesse",
    "engagement_time": "acceleration time, start time, starting time, run up time, anlaufzeit, hochlaufzeit,"
    " beschleunigungszeit, tempo di avviamento, tempo di accelerazione, tempo di innesto, temps de démarrage,"
    " temps d'accélération, temps d'embrayage",
    "engagement_angle": "anlaufwinkel, angolo di innesto, angle d'embrayage",
    "braking_time": "stop time, stopping time, bremszeit, anhaltezeit, tempo di frenatura, tempo di frenata,"
    " tempo di arresto, temps de freinage, temps d'arrêt",
    "braking_angle": "stopping angle, bremswinkel, angolo di frenatura, angolo di arresto, angle de freinage,"
    " angle d'arrêt",
    "release_time": "lüftzeit, trennzeit, tempo di rilascio, tempo di disinnesto, temps de desserrage,"
    " temps de débrayage",
    "slip_time": "rutschzeit, tempo di slittamento, temps de glissement",
    "cycles_per_hour": "cycles, operations, starts, stops, operations per hour, starts per hour, stops per hour,"
    " schaltungen, schaltungen pro stunde, schalthäufigkeit, schaltzahl, manovre, manovre ora, manovre all'ora,"
    " cicli, cicli ora, cicli all'ora, interventi, interventi ora, inserzioni, manœuvres, manoeuvres,"
    " manœuvres par heure, manoeuvres par heure, cycles par heure, cadence",
    "life_hours": "life, service life, lebensdauer, durata, durée de vie",
    "energy": "energie, energieart, energia",
    "supply": "stromart, versorgung, alimentazione, alimentation",
    "voltage": "coil voltage, supply voltage, spannung, spulenspannung, tensione, tension",
    "pressure": "air pressure, min pressure, pressure min, druck, luftdruck, pressione, pression",
    "pressure_max": "max pressure, max druck, druck max, pressione max, pressione massima, pression max,"
    " pression maximale",
    "design": "bauart, bauform, costruzione, esecuzione, construction",
    "actuation": "betätigung, comando, commande",
    "mounting": "mounting position, orientation, einbaulage, montaggio, posizione di montaggio, montage,"
    " position de montage",
    "environment": "umgebung, ambiente, environnement, ambiance",
    "vibration": "vibrations, vibrationen, schwingungen, vibrazioni",
    "temperature_min": "min temperature, temperatur min, min temperatur, temperatura minima, temperatura min,"
    " température minimale",
    "temperature_max": "max temperature, ambient temperature, temperatur max, max temperatur, umgebungstemperatur,"
    " temperatura massima, temperatura max, temperatura ambiente, température maximale, température ambiante",
    "ip_class": "ip, ip rating, schutzart, grado di protezione, indice de protection",
    "bore": "shaft, shaft dia, shaft ø, bore diameter, bohrung, welle, wellendurchmesser, wellen ø, foro, alesaggio,"
    " albero, diametro albero, ø albero, diametro foro, alésage, arbre, diamètre d'arbre, ø arbre",
    "output_bore": "second shaft, zweite welle, secondo albero, second arbre",
    "max_diameter": "max outer diameter, max durchmesser, max außendurchmesser, diametro massimo, diametro max,"
    " diamètre maximal, diamètre max",
    "max_length": "max länge, max baulänge, lunghezza massima, lunghezza max, longueur maximale, longueur max",
    "other_requirements": "notes, remarks, comment, comments, bemerkung, bemerkungen, anmerkungen, note,"
    " osservazioni, remarques, commentaire, commentaires",
}

# These name a field only beside a unit of its quantity, as in "P [kW]", or after its name, as in "Drehzahl n".
SYMBOLS = {
    "power": "p, pn, p1, motor, motore, moteur",
    "speed": "n, n1, nn, motor, motore, moteur",
    "inertia": "j, i, jl",
    "load_torque": "ml, tl, cr, load, last",
}
# A unit that is a whole heading, such as "kW", can only mean these.
KNOWN_BY_UNIT = ("power", "speed", "inertia", "voltage", "cycles_per_hour")
# Taken for the kind of unit only where the cells below agree.
VAGUE_FUNCTION = "type, kind, unit, typ, art, tipo"
# Before or after any name for an inertia, as in "Inertia GD2", these make it a GD².
AS_GD2 = "gd2, pd2"
IN_POUND_FEET = "wk2, wr2"
SMALL_WORDS = frozenset(("of", "the", "der", "di", "del", "della", "dell", "de", "du", "d", "l", "la"))
TOTALS = "total, totals, sum, subtotal, grand total, summe, gesamt, zwischensumme, totale, somma, sous total"

KEYWORDS = {
    "clutch": "kupplung, schaltkupplung, frizione, innesto, embrayage",
    "brake": "bremse, freno, frein",
    "clutch_brake": "clutch and brake, kupplung bremse, kupplungs brems kombination, frizione freno, freno frizione,"
    " innesto freno, embrayage frein",
    "torque_limiter": "limiter, slip clutch, drehmomentbegrenzer, rutschkupplung, limitatore, limitatore di coppia,"
    " limiteur, limiteur de couple",
    "centrifugal_brake": "fliehkraftbremse, freno centrifugo, frein centrifuge",
    "resisting": "friction, widerstand, reibung, resistente, résistante, résistant",
    "overhauling": "durchziehend, treibend, trascinante, entraînante",
    "lifting": "hoist, hoisting, heben, hub, hublast, sollevamento, levage",
    "unknown": "unbekannt, sconosciuto, inconnu",
    "rotating": "dynamic, drehend, dynamisch, im lauf, dinamico, in rotazione, dynamique, en rotation",
    "static": "statisch, im stillstand, statico, da fermo, statique, à l'arrêt",
    "electric_motor": "electric, elektromotor, e motor, motore elettrico, moteur électrique",
    "hydraulic_motor": "hydraulic, hydraulikmotor, hydromotor, motore idraulico, moteur hydraulique",
    "diesel_engine": "diesel, dieselmotor, motore diesel, moteur diesel",
    "piston_compressor": "kolbenkompressor, kolbenverdichter, compressore a pistoni, compresseur à pistons",
    "electric": "electrical, electromagnetic, elektrisch, elettrica, elettrico, électrique",
    "pneumatic": "air, pneumatisch, druckluft, pneumatica, pneumatico, pneumatique",
    "hydraulic": "hydraulisch, idraulica, idraulico, hydraulique",
    "mechanical": "mechanisch, meccanica, meccanico, mécanique",
    "single_disc": "einscheiben, monodisco, monodisque",
    "dual_disc": "zweischeiben, bidisco, bidisque",
    "multi_disc": "lamellen, multidisco, lamellare, multidisque",
    "tooth": "zahn, a denti, à dents, à denture",
    "power_on": "arbeitsstrom, positivo, à émission de courant",
    "spring_applied": "fail safe, federkraft, federdruck, ruhestrom, a molle, negativo, à ressorts,"
    " à manque de courant",
    "dc": "gleichstrom, cc",
    "ac": "wechselstrom, ca",
    "battery": "batterie, batteria",
    "horizontal": "waagerecht, waagrecht, orizzontale, horizontale",
    "vertical": "senkrecht, vertikal, verticale",
    "inclined": "geneigt, schräg, inclinato, incliné",
    "dry": "trocken, secco, a secco, sec, à sec",
    "oil": "wet, öl, in öl, nass, olio, in olio, bagno d'olio, huile, dans l'huile",
    "mixed": "gemischt, misto, mixte",
    "yes": "y, x, 1, true, ja, wahr, sì, vero, oui, vrai",
    "no": "n, 0, false, nein, falsch, falso, non, faux",
}
