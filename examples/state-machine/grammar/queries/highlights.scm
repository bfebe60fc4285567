["event" "machine" "initial" "state" "on"] @keyword
"->" @operator
(comment) @comment
