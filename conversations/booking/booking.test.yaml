module: ./actions.mjs
now: 2025-01-01T12:00:00Z # a Wednesday

tests:
  - name: welcomes a visitor
    steps:
      - { trigger: welcome, text: Welcome to the Copper Pot., buttons: [Book a table, Opening hours] }
      - { user: Opening hours, response: hours }
      - { user: do you sell bicycles, response: commandNotFound }

  - name: books a table question by question and reminds the guest
    steps:
      - { trigger: reminder, text: [], via: none }
      - { user: Book a table, text: 'Which restaurant?', buttons: [Old Town, Harbour], chain: table }
      - { user: the docks, text: 'For how many?', via: slot, vars: { branch: Harbour } }
      - { user: two, text: 'Which day?' }
      - { user: Friday, text: 'What time?', vars: { date: 2025-01-03 } }
      - { user: 7pm, text: 'Under what name?' }
      - { user: My name is Ada, text: 'A phone number?' }
      - { user: 020 7946 0000, text: 'Cake, flowers or a high chair?' }
      - user: cake and flowers
        text: Harbour, 2 on Friday 3 January at 19:00, for Ada (+442079460000), with cake and flowers. Shall I book it?
      - { user: Yes, text: Booked. Your reference is B1001., chain: null }
      - wait: 1d
      - { trigger: reminder, text: 'A reminder of your table on Friday at 19:00.' }

  - name: takes several values at once, and offers a large party the set menu
    actions:
      book: { set: { reference: B2000 } }
    steps:
      - user: a table for 8 downtown tomorrow at 6pm
        text: Would your party like the set menu?
        vars: { branch: Old Town, guests: 8, date: 2025-01-02, time: '18:00' }
      - { user: Yes, vars: { setMenu: true } }
      - user: Bo
      - user: Skip
      - user: None
      - { user: ok, text: Booked. Your reference is B2000. }

  - name: refuses what the restaurant cannot do
    steps:
      - user: book a table
      - { user: the moon, text: [We have two., 'Which restaurant?'] }
      - user: Harbour
      - { user: '40', text: [Our tables take one to twelve., 'For how many?'] }
      - user: '4'
      - { user: 1 June, text: [We book up to 90 days ahead., 'Which day?'], vars: { date: null } }
      - user: Saturday
      - { user: 11pm, text: [We seat guests from noon to nine., 'What time?'] }

  - name: takes a correction, and a question in the same message
    steps:
      - user: book a table in the Old Town
      - user: No, Harbour. When do you open?
        text: ['We serve from noon to ten, every day.', 'For how many?']
        vars: { branch: Harbour }

  - name: arranges a call in mid-booking, then carries on
    steps:
      - user: book a table at the Harbour
      - { user: call me, text: 'On which number?', chain: call }
      - { user: '12', contains: That is no phone number. }
      - { user: 020 7946 0000, text: [We will call +442079460000 within the hour., 'For how many?'], chain: table }

  - name: goes back, changes values and reads them back again
    steps:
      - { user: a table for 2 downtown on Friday at 7pm under Ada, text: 'A phone number?' }
      - { user: go back, text: 'Under what name?' }
      - user: Bo
      - user: skip
      - { user: cake, contains: 'Shall I book it?' }
      - { user: and flowers too, vars: { extras: [cake, flowers] } }
      - { user: change the party size, text: 'For how many?' }
      - user: three
      - { user: 'yes, but at 8', contains: '3 on Friday 3 January at 20:00, for Bo', chain: table }
      - { user: No, text: Nothing is booked., chain: null, vars: { reference: null } }

  - name: stops when told to
    steps:
      - user: book a table
      - { user: never mind, text: 'All right, nothing is booked.', chain: null }

  - name: gives up on a form after three retries
    steps:
      - user: book a table
      - user: hm
      - user: hm
      - { user: hm, chain: table }
      - { user: hm, contains: Let's leave it there., chain: null }

  - name: forgets a form after half an hour
    steps:
      - user: book a table
      - wait: 30m
      - { user: Harbour, chain: table }
      - wait: 31m
      - { user: two, response: commandNotFound, chain: null }
