// For each rule with trailing context, the length of the rest.
case 5:
return yym_length - 1;
default:
return yym_search_head(2, yym_text, yym_length);
